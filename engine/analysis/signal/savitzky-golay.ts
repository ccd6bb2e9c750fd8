import { savitzkyGolayWeights } from '../../math/savitzky-golay.js';
import type { Fit } from '../../math/savitzky-golay.js';

const STEP_LENGTH = 2048;

/**
 * The smoothed derivative of Savitzky and Golay (Analytical Chemistry 36(8), 1964), wherever the
 * window fits. Entry n belongs to sample n + (length − 1) / 2.
 */
export function* savitzkyGolaySteps(
  values: Float64Array,
  fit: Fit,
): Generator<number, Float64Array> {
  const weights = savitzkyGolayWeights(fit);
  const result = new Float64Array(Math.max(values.length - fit.length + 1, 0));
  for (let n = 0; n < result.length; n++) {
    // Subtracting values[n] leaves the derivative alone, but makes it exactly 0 on a flat signal.
    for (let k = 0; k < weights.length; k++) result[n] += weights[k] * (values[n + k] - values[n]);
    if (n % STEP_LENGTH === 0) yield n / result.length;
  }
  return result;
}
