import { isCoefficients } from '../../design/bands.js';
import { stagesOf } from '../../design/chain.js';
import type { Design, PolarLock, Root, Roots, Section } from '../../design/types.js';
import type { StageCache, StageName, StageRoots } from '../../filter/stage-cache.js';
import { complex, conj } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import { conjugatePartners, isRealRoot } from '../../math/conjugates.js';
import { stageName } from '../../methods/names.js';
import { factorsOf } from '../../response/factors-of.js';
import { isOffOrigin, sectionsOfRoots } from '../../sections/sections-of-roots.js';
import { pointAt } from './coordinates.js';
import { rootSources, sourceDesign, stageRoots } from './stage-roots.js';

export type RootKind = 'zero' | 'pole';

/** Names a root. It stays valid when roots are moved or locked, but a deletion shifts later indices. */
export interface RootRef {
  readonly stage: StageName | 'allpass';
  /** Present when H1 is a chain: the index of the root's stage in it. */
  readonly chainIndex?: number | undefined;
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
  /** Present with `chainIndex`. */
  readonly stageName?: string;
  /** The number of its section of H1, from 1 and on through a chain, or its stage. */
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
  let sectionCount = 0;
  const listed = rootSources(design).flatMap((source) => {
    const { stage, chainIndex } = source;
    const alone = sourceDesign(design, source);
    const found = stageRoots(alone, stage, cache);
    const isSplit = stage === 'h1' && (design.implementation.biquads || isCoefficients(alone.h1));
    const layout = isSplit ? layoutOf(found) : [];
    const name = chainIndex !== undefined && {
      stageName: stageName(stagesOf(design.h1)[chainIndex]),
    };
    const roots = listStage({ ...source, ...name }, found.roots, layout, sectionCount);
    sectionCount += Math.max(layout.length, 1);
    return roots;
  });
  return [...listed, ...listAllpass(design)];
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

/** @param sectionsBefore How many sections the earlier stages of a chain have. */
function listStage(
  source: Pick<ListedRoot, 'stage' | 'chainIndex' | 'stageName'>,
  roots: Roots,
  layout: Layout,
  sectionsBefore: number,
): ListedRoot[] {
  const sparePoles = roots.poles.length - roots.zeros.length - (roots.delay ?? 0);
  return KINDS.flatMap((kind) => {
    const [own, other] = [LIST_OF_KIND[kind], LIST_OF_KIND[kind === 'zero' ? 'pole' : 'zero']];
    const numbers = new Map(layout.flatMap((held, k) => held[own].map((index) => [index, k + 1])));
    const vacancies = layout.flatMap((held, k) =>
      held[other].slice(held[own].length).map(() => k + 1),
    );
    const partners = conjugatePartners(roots[own]);
    const section = (number = 1): number | 'H2' =>
      source.stage === 'h2' ? 'H2' : sectionsBefore + number;
    const given = roots[own].map((root: Root, index): ListedRoot => ({
      ...root,
      ...source,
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
        ...source,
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
