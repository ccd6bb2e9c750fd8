import { isCoefficients } from '../../design/bands.js';
import type { Design, PolarLock, Root, Section } from '../../design/types.js';
import type { StageCache, StageName, StageRoots } from '../../filter/stage-cache.js';
import { complex, conj } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import { conjugatePartners, isRealRoot } from '../../math/conjugates.js';
import { factorsOf } from '../../response/factors-of.js';
import { isOffOrigin, sectionsOfRoots } from '../../sections/sections-of-roots.js';
import { pointAt } from './coordinates.js';
import { stageRoots } from './stage-roots.js';

export type RootKind = 'zero' | 'pole';

/** Names a root. It stays valid when roots are moved or locked, but a deletion shifts later indices. */
export interface RootRef {
  readonly stage: StageName | 'allpass';
  readonly kind: RootKind;
  readonly index: number;
}

/** A root and how it moves. Take it when a drag starts and use it for every step. */
export interface RootHandle extends RootRef {
  /** The index of its conjugate, which follows it. Two equal real roots are listed as a pair. */
  readonly partner?: number;
  /** Whether it stays on the real axis. It is true of a listed real root without a partner. */
  readonly real: boolean;
}

export interface ListedRoot extends RootHandle, Complex {
  /** The number of its section of H1, from 1, or its stage. */
  readonly section: number | 'H2' | 'Heq';
  readonly lock?: PolarLock;
  /** Why it cannot be edited: it is Heq's, or lies at the origin to balance the other roots. */
  readonly readOnly?: 'allpass' | 'implied';
}

export const LIST_OF_KIND = { zero: 'zeros', pole: 'poles' } as const;
const KINDS = ['zero', 'pole'] as const;

/**
 * Every root of the design before quantisation, stage by stage.
 * @throws DesignError when H1 cannot be built.
 */
export function listRoots(design: Design, cache?: StageCache): ListedRoot[] {
  const isSplit = design.implementation.biquads || isCoefficients(design.h1);
  return [
    ...listStage('h1', stageRoots(design, 'h1', cache), isSplit),
    ...listStage('h2', stageRoots(design, 'h2', cache), false),
    ...listAllpass(design),
  ];
}

/** Which roots each section holds, by their index in the stage. */
type Layout = readonly Record<'zeros' | 'poles', readonly number[]>[];

function layoutOf({ roots, sections }: StageRoots): Layout {
  if (sections) return layoutInOrder(sections);
  return roots.poles.some(isOffOrigin) ? sectionsOfRoots(roots, true) : [];
}

function layoutInOrder(sections: readonly Section[]): Layout {
  let [nextZero, nextPole] = [0, 0];
  return sections.map(factorsOf).map(({ numerator, denominator }) => ({
    zeros: Array.from({ length: numerator.degree }, () => nextZero++),
    poles: Array.from({ length: denominator.degree }, () => nextPole++),
  }));
}

function listStage(stage: StageName, found: StageRoots, isSplit: boolean): ListedRoot[] {
  const { roots } = found;
  const layout = isSplit ? layoutOf(found) : [];
  const sparePoles = roots.poles.length - roots.zeros.length - (roots.delay ?? 0);
  return KINDS.flatMap((kind) => {
    const [own, other] = [LIST_OF_KIND[kind], LIST_OF_KIND[kind === 'zero' ? 'pole' : 'zero']];
    const numbers = new Map(layout.flatMap((held, k) => held[own].map((index) => [index, k + 1])));
    const vacancies = layout.flatMap((held, k) =>
      held[other].slice(held[own].length).map(() => k + 1),
    );
    const partners = conjugatePartners(roots[own]);
    const section = (number = 1): number | 'H2' => (stage === 'h2' ? 'H2' : number);
    const given = roots[own].map((root: Root, index): ListedRoot => ({
      ...root,
      stage,
      kind,
      index,
      ...(partners[index] >= 0 && { partner: partners[index] }),
      real: partners[index] < 0 && isRealRoot(root),
      section: section(numbers.get(index)),
    }));
    const implied = Array.from(
      { length: kind === 'zero' ? sparePoles : -sparePoles },
      (_, k): ListedRoot => ({
        ...complex(0),
        stage,
        kind,
        index: given.length + k,
        real: true,
        section: section(vacancies[k]),
        readOnly: 'implied',
      }),
    );
    return [...given, ...implied];
  });
}

/** Section k has the indices 2k and 2k + 1. At radius 0 its zeros are at infinity, and left out. */
function listAllpass({ allpass, fs }: Design): ListedRoot[] {
  if (!allpass.enabled) return [];
  return allpass.sections.flatMap(({ frequency, radius }, k) =>
    KINDS.flatMap((kind) => {
      const size = kind === 'pole' ? radius : 1 / radius;
      if (size === Infinity) return [];
      const upper = pointAt({ radius: size, frequency }, fs);
      return [upper, conj(upper)].map((root, side): ListedRoot => ({
        ...root,
        stage: 'allpass',
        kind,
        index: 2 * k + side,
        partner: 2 * k + 1 - side,
        real: false,
        section: 'Heq',
        readOnly: 'allpass',
      }));
    }),
  );
}
