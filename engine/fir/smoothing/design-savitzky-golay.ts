import { checkKnownOptions, checkWhole } from '../../design/check-options.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import type { Section } from '../../design/types.js';
import { savitzkyGolayWeights } from '../../math/savitzky-golay.js';

export const MAX_DEGREE = 20;

export interface SavitzkyGolayOptions {
  /** Taps − 1. */
  readonly order: number;
  /** The degree of the polynomial that is fitted. */
  readonly degree: number;
  /** Which derivative, per sample; 0, the default, smooths. */
  readonly derivative?: number;
}

/**
 * A filter that fits a polynomial to the samples under its taps, and gives its value or a
 * derivative at their middle (Savitzky and Golay, "Smoothing and differentiation of data by
 * simplified least squares procedures", 1964).
 * @throws DesignError
 */
export function designSavitzkyGolay(options: SavitzkyGolayOptions): Section[] {
  // The taps do not depend on fs, but it does no harm, and the other designers take it.
  checkKnownOptions<SavitzkyGolayOptions & { fs?: number }>(options, [
    'fs',
    'order',
    'degree',
    'derivative',
  ]);
  const { order, degree, derivative = 0 } = options;
  checkWhole('order', order, 1, MAX_FIR_ORDER);
  checkWhole('degree', degree, 0, Math.min(order, MAX_DEGREE));
  checkWhole('derivative', derivative, 0, degree);
  const weights = savitzkyGolayWeights({ order: derivative, fit: degree, length: order + 1 });
  return [{ b: Array.from(weights, (weight) => weight + 0).reverse(), a: [1] }];
}
