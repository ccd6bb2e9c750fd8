import { recur } from './sums.js';

/** A linear-phase filter's signed amplitude at many frequencies, in rad/sample. */
export type Amplitude = (omegas: readonly number[]) => number[];

/** Σ tap·cos((order/2 − index)·ω), or sin if antisymmetric. It is stable near 0 and π. */
export function amplitudeOfTaps(taps: Float64Array, antisymmetric: boolean): Amplitude {
  const isOddOrder = taps.length % 2 === 0;
  const count = taps.length >> 1;
  const terms = taps.subarray(0, count);
  // Above π/2 the recurrence runs at π − ω, on terms of alternating sign.
  const mirroredTerms = terms.map((term, index) => ((count - index) & 1 ? term : -term));

  const append = (amplitudes: number[], omegas: readonly number[], isMirrored: boolean): void => {
    const sines = omegas.map((omega) => (isMirrored ? Math.cos(omega / 2) : Math.sin(omega / 2)));
    const lambdas = sines.map((sin) => -4 * sin ** 2);
    const [sums, steps] = recur(isMirrored ? mirroredTerms : terms, lambdas);
    for (let k = 0; k < omegas.length; k++) {
      const [sin, sum, step] = [sines[k], sums[k], steps[k]];
      const cos = Math.sqrt(1 - sin * sin);
      let amplitude: number;
      if (isOddOrder)
        amplitude = antisymmetric === isMirrored ? 2 * cos * step : 2 * sin * (2 * sum - step);
      else if (antisymmetric) amplitude = 4 * sin * cos * sum;
      else amplitude = taps[count] + (isMirrored ? -1 : 1) * (lambdas[k] * sum + 2 * step);
      amplitudes.push(amplitude);
    }
  };
  return (omegas) => {
    const amplitudes: number[] = [];
    for (let start = 0, end = 0; start < omegas.length; start = end) {
      const isMirrored = omegas[start] > Math.PI / 2;
      while (end < omegas.length && omegas[end] > Math.PI / 2 === isMirrored) end++;
      append(amplitudes, omegas.slice(start, end), isMirrored);
    }
    return amplitudes;
  };
}
