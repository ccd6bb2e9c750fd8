import type { Section } from '../design/types.js';
import { abs, conj, distance } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { productError } from '../math/horner.js';

/** The roots of a real polynomial: a real root has `im` 0, and any other stands for a pair. */
export type HalfRoots = readonly Complex[];

/** Roots that stay together: a conjugate pair, given by its upper root, or one root alone. */
export interface RootUnit extends Complex {
  readonly paired: boolean;
}

/** The roots of one section of order 1 or 2. */
export interface RootGroup<Unit extends RootUnit> {
  readonly zeros: readonly Unit[];
  readonly poles: readonly Unit[];
}

const isSingle = (unit: RootUnit): boolean => !unit.paired;
const distanceFromCircle = (root: Complex): number => Math.abs(1 - abs(root));

/** Removes and returns the unit nearest to `target` that passes the first test that any passes. */
function takeNearest<Unit extends RootUnit>(
  units: Unit[],
  target: Complex,
  tests: readonly ((unit: Unit) => boolean)[] = [() => true],
): Unit {
  const qualifies = tests.find((test) => units.some(test));
  let nearest = -1;
  let least = Infinity;
  units.forEach((unit, index) => {
    if (!qualifies?.(unit)) return;
    const apart = distance(unit, target);
    if (apart < least || nearest < 0) [nearest, least] = [index, apart];
  });
  return units.splice(nearest, 1)[0];
}

/** Real roots go together where they can, so that as few sections as possible are complex. */
function singleLike(first: RootUnit): ((unit: RootUnit) => boolean)[] {
  return [(unit) => isSingle(unit) && (unit.im === 0) === (first.im === 0), isSingle];
}

/**
 * Groups equally many zeros and poles two by two. Starting at the unit circle, each pole pair
 * takes its nearest zeros; the pair that is closest to the circle comes last. This is the usual
 * rule for low round-off noise, which SciPy's `zpk2sos` follows too.
 */
export function groupRoots<Unit extends RootUnit>(
  zeros: readonly Unit[],
  poles: readonly Unit[],
): RootGroup<Unit>[] {
  const freeZeros = [...zeros];
  const freePoles = poles.toSorted((x, y) => distanceFromCircle(x) - distanceFromCircle(y));
  const groups: RootGroup<Unit>[] = [];
  const filled = (first: Unit, free: Unit[], target: Complex): Unit[] =>
    first.paired ? [first] : [first, takeNearest(free, target, singleLike(first))];

  if (freePoles.filter(isSingle).length % 2 === 1) {
    const [lone] = freePoles.splice(freePoles.findLastIndex(isSingle), 1);
    groups.push({ zeros: [takeNearest(freeZeros, lone, singleLike(lone))], poles: [lone] });
  }
  for (let pole = freePoles.shift(); pole; pole = freePoles.shift()) {
    const ownPoles = filled(pole, freePoles, pole);
    const ownZeros = filled(takeNearest(freeZeros, pole), freeZeros, ownPoles.at(-1) ?? pole);
    groups.unshift({ zeros: ownZeros, poles: ownPoles });
  }
  return groups.sort((x, y) => distanceFromCircle(y.poles[0]) - distanceFromCircle(x.poles[0]));
}

export function rootsOfUnits(units: readonly RootUnit[]): Complex[] {
  return units.flatMap((unit) => (unit.paired ? [unit, conj(unit)] : [unit]));
}

/** The monic polynomial of one conjugate pair, or of one or two real roots. */
export function realMonic([first, second]: readonly RootUnit[]): number[] {
  if (second) return [1, -(first.re + second.re) + 0, first.re * second.re + 0];
  if (!first.paired) return [1, -first.re + 0];
  const squaredRadius = first.re ** 2 + (productError(first.re, first.re) + first.im ** 2);
  // A pair on the unit circle stays exactly on it, so that its null and phase are exact.
  const onCircle = Math.abs(squaredRadius - 1) <= 8 * Number.EPSILON;
  return [1, -2 * first.re + 0, onCircle ? 1 : squaredRadius];
}

/** Monic biquads from the equally many zeros and poles of a real filter. */
export function pairRoots(zeros: HalfRoots, poles: HalfRoots): Section[] {
  const unitOf = ({ re, im }: Complex): RootUnit => ({ re, im: Math.abs(im), paired: im !== 0 });
  return groupRoots(zeros.map(unitOf), poles.map(unitOf)).map((group) => ({
    b: realMonic(group.zeros),
    a: realMonic(group.poles),
  }));
}
