import { inverseFft, nextPowerOfTwo } from '../math/fft.js';
import { amplitudeOfTaps, type Amplitude } from './amplitude.js';
import type { Levelled } from './level.js';
import { doubleZeroFactor, fixedFactor, typeFactor, type Symmetry } from './linear-phase.js';

// The "core" is a filter's taps before its double zero at 0 Hz, if it has one, and its polarity are
// applied. `tapsOfCore` applies them.

const MAX_CORRECTIONS = 5;
/** A residual below this share of the ripple needs no correction. */
const NEGLIGIBLE_RESIDUAL = 1e-9;

/** The taps whose amplitude is typeFactor·P, by an inverse FFT of samples of that amplitude. */
function sampleTaps(symmetry: Symmetry, order: number, polynomial: Amplitude): Float64Array {
  const size = nextPowerOfTwo(order + 3);
  const omegas = Array.from({ length: size / 2 + 1 }, (_, m) => (2 * Math.PI * m) / size);
  const re = new Float64Array(size);
  const im = new Float64Array(size);
  polynomial(omegas).forEach((value, m) => {
    const amplitude =
      value * typeFactor(symmetry, order, omegas[m]) * (m % (size / 2) === 0 ? 1 : 2);
    const phase = (symmetry.antisymmetric ? Math.PI / 2 : 0) - (order & 1 ? omegas[m] / 2 : 0);
    re[m] = amplitude * Math.cos(phase);
    im[m] = amplitude * Math.sin(phase);
  });
  inverseFft(re, im);
  const taps = new Float64Array(order + 1);
  for (let index = Math.ceil(order / 2); index <= order; index++) {
    const tap = re[index - (order >> 1)];
    taps[order - index] = symmetry.antisymmetric ? -tap : tap;
    taps[index] = symmetry.antisymmetric && 2 * index === order ? 0 : tap;
  }
  return taps;
}

/** The amplitude of the core's taps, times the double zero's factor. */
export function amplitudeOfCore(symmetry: Symmetry, core: Float64Array): Amplitude {
  const amplitude = amplitudeOfTaps(core, symmetry.antisymmetric);
  if (!symmetry.doubleZero) return amplitude;
  return (omegas) =>
    amplitude(omegas).map((value, index) => value * doubleZeroFactor(symmetry, omegas[index]));
}

/**
 * Rounds all taps to multiples of one power of two. The second differences in `tapsOfCore` are then
 * exact, so the zero at 0 Hz is exact too.
 */
function roundToCommonStep(core: Float64Array): Float64Array {
  const largest = core.reduce((most, tap) => Math.max(most, Math.abs(tap)), Number.MIN_VALUE);
  const step = 2 ** Math.max(Math.ceil(Math.log2(largest)) - 50, -1000);
  return core.map((tap) => Math.round(tap / step) * step);
}

/**
 * The core of a levelled filter. The interpolated amplitude is noisy in the gaps, where round-off
 * is magnified by 1/ripple, so the first taps are inexact. Iterative refinement corrects them:
 * their error at the reference is turned into taps and added, until it stops shrinking.
 */
export function recoverCore(symmetry: Symmetry, levelled: Levelled): Float64Array {
  const { order, reference, basis, values, tolerances, allowances } = levelled;
  const coreOrder = order - (symmetry.doubleZero ? 2 : 0);
  const omegas = reference.map(({ omega }) => omega);
  let core = sampleTaps(symmetry, coreOrder, basis.through(values));
  let best = { core, worst: Infinity };
  for (let correction = 0; correction <= MAX_CORRECTIONS; correction++) {
    const residuals = amplitudeOfCore(
      symmetry,
      core,
    )(omegas).map(
      (amplitude, k) => values[k] - amplitude / fixedFactor(symmetry, order, omegas[k]),
    );
    const worst = residuals.reduce(
      (most, residual, k) => Math.max(most, Math.abs(residual) / allowances[k]),
      0,
    );
    if (!(worst < best.worst)) break;
    best = { core, worst };
    if (worst <= NEGLIGIBLE_RESIDUAL) break;
    // No filter of this order can correct the alternating part of the residual, so it is left out.
    const ripple =
      residuals.reduce((sum, residual, k) => sum + basis.weights[k] * residual, 0) /
      tolerances.reduce((sum, tolerance, k) => sum + Math.abs(basis.weights[k]) * tolerance, 0);
    const reachable = residuals.map(
      (residual, k) => residual - (k & 1 ? -ripple : ripple) * tolerances[k],
    );
    const change = sampleTaps(symmetry, coreOrder, basis.through(reachable));
    core = core.map((tap, index) => tap + change[index]);
  }
  return symmetry.doubleZero ? roundToCommonStep(best.core) : best.core;
}

/** The final taps. The double zero, sin²(ω/2), is a convolution with [−1/4, 1/2, −1/4]. */
export function tapsOfCore({ doubleZero, polarity }: Symmetry, core: Float64Array): number[] {
  const at = (index: number): number => core[index] ?? 0;
  return Array.from({ length: core.length + (doubleZero ? 2 : 0) }, (_, index) => {
    const tap = doubleZero ? at(index - 1) / 2 - (at(index) + at(index - 2)) / 4 : core[index];
    return tap === 0 ? 0 : polarity * tap;
  });
}
