import type { Detrend } from '../../design/analyser.js';
import type { Samples } from '../../math/samples.js';

/** A copy without its mean or its least-squares line. With `none`, the values themselves. */
export function detrended(values: Float64Array, detrend: Detrend): Float64Array {
  if (detrend === 'none') return values;
  const result = values.slice();
  const { length } = values;
  const middle = (length - 1) / 2;
  let [sum, moment] = [0, 0];
  for (let n = 0; n < length; n++) {
    sum += values[n];
    moment += (n - middle) * values[n];
  }
  // The least-squares slope is moment / Σ(n − middle)², and that sum is (length³ − length) / 12.
  const slope = detrend === 'linear' && length > 1 ? (12 * moment) / (length ** 3 - length) : 0;
  for (let n = 0; n < length; n++) result[n] -= sum / length + slope * (n - middle);
  return result;
}

/** A detrended and windowed copy. */
export function taper({ re, im }: Samples, window: Float64Array, detrend: Detrend): Samples {
  const apply = (values: Float64Array): Float64Array =>
    detrended(values, detrend).map((value, n) => value * window[n]);
  return { re: apply(re), im: im && apply(im) };
}
