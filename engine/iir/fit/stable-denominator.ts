import { abs, scale } from '../../math/complex.js';
import { expandRoots } from '../../math/expand-roots.js';
import { polynomialRoots } from '../../math/polynomial-roots.js';
import { trim } from '../../math/polynomial.js';
import type { Polynomial } from '../../math/polynomial.js';
import type { StepCounter } from '../../math/step-counter.js';
import { isUnstablePole } from '../../response/stability.js';

/** How far inside the unit circle the poles are kept, at each try. */
const MARGINS = [1e-6, 1e-4, 1e-3, 1e-2, 0.1, 0.5];

export function hasStablePoles(denominator: Polynomial, countSteps: StepCounter): boolean {
  return !polynomialRoots(trim(denominator), undefined, countSteps).some(isUnstablePole);
}

/**
 * Reflects each pole outside the unit circle to its inside, which keeps the shape of the magnitude.
 * Rounding the coefficients can push crowded poles out again, so the margin grows until it does not.
 */
export function stableDenominator(denominator: Polynomial, countSteps: StepCounter): Polynomial {
  const poles = polynomialRoots(trim(denominator), undefined, countSteps);
  for (const margin of MARGINS) {
    const inside = poles.map((pole) => {
      const radius = abs(pole);
      return scale(pole, Math.min(radius, 1 / radius, 1 - margin) / radius);
    });
    const { re, im } = expandRoots(inside);
    const monic = { re: re.with(0, 1), im: denominator.im && im?.with(0, 0) };
    if (hasStablePoles(monic, countSteps)) return monic;
  }
  return { re: [1] };
}
