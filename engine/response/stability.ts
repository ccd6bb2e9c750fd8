import type { Section } from '../design/types.js';
import { abs } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { polynomialRoots } from '../math/polynomial-roots.js';
import { trim, VANISHING_END } from '../math/polynomial.js';
import { polesOf } from './factors-of.js';

/** Rounding can move a pole this far off the unit circle, so within this it counts as on it. */
const ROOT_TOLERANCE = 1e-14;
/** Nearer to the circle than this, the poles are found again to the last digit. */
const CLOSE_CALL = 1e-11;

export const isUnstablePole = (pole: Complex): boolean => !(abs(pole) < 1 - ROOT_TOLERANCE);

/** Whether every pole is strictly inside the unit circle. a[0] is 1. */
export function isStable(section: Section): boolean {
  if (section.a.length <= 3 && !section.aIm) {
    // The stability triangle of a real biquad: a2 < 1 and |a1| < 1 + a2.
    const [, a1 = 0, a2 = 0] = section.a;
    return a2 < 1 && 1 - Math.abs(a1) + a2 > 0;
  }
  const radius = largestPoleRadius([section]);
  if (Math.abs(radius - 1) > CLOSE_CALL) return radius < 1;
  const poles = polynomialRoots(trim({ re: section.a, im: section.aIm }, VANISHING_END), 0);
  return !poles.some(isUnstablePole);
}

export function largestPoleRadius(sections: readonly Section[]): number {
  return sections.flatMap(polesOf).reduce((largest, pole) => Math.max(largest, abs(pole)), 0);
}
