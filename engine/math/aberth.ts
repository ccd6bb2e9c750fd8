import { abs, complex, div, mul, sub } from './complex.js';
import type { Complex } from './complex.js';
import type { Prober } from './root-probe.js';
import type { RootEstimates } from './starting-roots.js';

const MAX_SWEEPS = 400;
/** A value within this many rounding errors of 0 is too noisy to locate its root any better. */
const NOISE_FACTOR = 4;

/**
 * Moves the estimates listed in `moving` onto the roots, in place, by the Aberth-Ehrlich iteration:
 * Newton's method with a term that keeps the estimates apart (Bini, "Numerical computation of
 * polynomial zeros by means of Aberth's method", 1996).
 * @param uncertainty Receives each root's likely relative error, or Infinity if it did not settle.
 */
export function iterateAberth(
  probe: Prober,
  roots: RootEstimates,
  uncertainty: Float64Array,
  moving: readonly number[],
): void {
  const advance = (k: number): boolean => {
    const z = complex(roots.re[k], roots.im[k]);
    const { value, slope, noise } = probe(z);
    const { repulsionSum, nearest } = repulsion(roots, k);
    const relativeStep = div(value, sub(slope, mul(value, repulsionSum)));
    const stepSize = abs(relativeStep);
    const atNoise = abs(value) <= NOISE_FACTOR * noise;
    // A step that is computed from noise can have any size, so only a very small one is taken.
    if (atNoise ? stepSize < 1e-3 * nearest : Number.isFinite(stepSize)) {
      const step = mul(z, relativeStep);
      roots.re[k] -= step.re;
      roots.im[k] -= step.im;
    }
    // Convergence is quadratic: the error left is below step² / (distance to the nearest root).
    const remaining = (stepSize * stepSize) / Math.min(nearest, 1);
    const settled = atNoise || remaining < Number.EPSILON / 16 || stepSize < Number.EPSILON;
    uncertainty[k] = settled ? noise / abs(slope) : Infinity;
    return !settled;
  };
  for (let sweep = 0; sweep < MAX_SWEEPS && moving.length > 0; sweep++) {
    moving = moving.filter(advance);
  }
}

/** Σ z / (z − other) for z = root k, and the distance to the nearest other relative to |z|. */
function repulsion(
  { re, im }: RootEstimates,
  k: number,
): { repulsionSum: Complex; nearest: number } {
  const x = re[k];
  const y = im[k];
  const unit = 1 / (Math.abs(x) + Math.abs(y));
  let sumRe = 0;
  let sumIm = 0;
  let least = Infinity;
  for (let j = 0; j < re.length; j++) {
    const dx = (x - re[j]) * unit;
    const dy = (y - im[j]) * unit;
    const squared = dx * dx + dy * dy;
    if (!(squared > 0 && squared < Infinity)) continue;
    const inverse = 1 / squared;
    sumRe += dx * inverse;
    sumIm -= dy * inverse;
    if (squared < least) least = squared;
  }
  return {
    repulsionSum: mul(complex(x * unit, y * unit), complex(sumRe, sumIm)),
    nearest: Math.sqrt(least),
  };
}
