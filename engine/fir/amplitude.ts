import { doubles } from '../math/doubles.js';
import { recur } from './sums.js';

/** A linear-phase filter's signed amplitude at many frequencies, in rad/sample. */
export type Amplitude = (omegas: readonly number[]) => number[];

/**
 * The amplitude of linear-phase taps: Σ tap·cos((order/2 − index)·ω), with sin if they are
 * antisymmetric. It is summed by `recur`, which stays accurate near ω = 0 and ω = π.
 */
export function amplitudeOfTaps(taps: Float64Array, antisymmetric: boolean): Amplitude {
  const isOddOrder = taps.length % 2 === 0;
  const count = taps.length >> 1;
  const terms = taps.subarray(0, count);
  // The recurrence is accurate for small ω. Above π/2 it runs at π − ω, with alternating signs.
  const mirroredTerms = terms.map((term, index) => ((count - index) & 1 ? term : -term));

  const sum = (omegas: readonly number[], isMirrored: boolean): number[] => {
    const { length } = omegas;
    const sines = doubles(length);
    const lambdas = doubles(length);
    for (let k = 0; k < length; k++) {
      sines[k] = isMirrored ? Math.cos(omegas[k] / 2) : Math.sin(omegas[k] / 2);
      lambdas[k] = -4 * sines[k] ** 2;
    }
    const { sums, steps } = recur(isMirrored ? mirroredTerms : terms, lambdas);
    const amplitudes = doubles(length);
    for (let k = 0; k < length; k++) {
      const sin = sines[k];
      const cos = Math.sqrt(1 - sin * sin);
      if (isOddOrder) {
        amplitudes[k] =
          antisymmetric === isMirrored ? 2 * cos * steps[k] : 2 * sin * (2 * sums[k] - steps[k]);
      } else if (antisymmetric) amplitudes[k] = 4 * sin * cos * sums[k];
      else
        amplitudes[k] = taps[count] + (isMirrored ? -1 : 1) * (lambdas[k] * sums[k] + 2 * steps[k]);
    }
    return amplitudes;
  };
  return (omegas) => {
    let amplitudes: number[] = [];
    for (let start = 0, end = 0; start < omegas.length; start = end) {
      const isMirrored = omegas[start] > Math.PI / 2;
      while (end < omegas.length && omegas[end] > Math.PI / 2 === isMirrored) end++;
      amplitudes = amplitudes.concat(sum(omegas.slice(start, end), isMirrored));
    }
    return amplitudes;
  };
}
