import { checkKnownOptions, checkRange, checkWhole } from '../../design/check-options.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import type { Section } from '../../design/types.js';
import { unitGainPulse } from './unit-gain.js';

export const MAX_ALPHA = 30;

export interface GaussianOptions {
  /** Taps − 1. */
  readonly order: number;
  /** How many standard deviations the taps reach to each side. */
  readonly alpha: number;
}

/**
 * A Gaussian lowpass with 0 dB at 0 Hz.
 * @throws DesignError
 */
export function designGaussian(options: GaussianOptions): Section[] {
  // The taps do not depend on fs, but it does no harm, and the other designers take it.
  checkKnownOptions<GaussianOptions & { fs?: number }>(options, ['fs', 'order', 'alpha']);
  const { order, alpha } = options;
  checkWhole('order', order, 1, MAX_FIR_ORDER);
  checkRange('alpha', alpha, 0, MAX_ALPHA);
  return unitGainPulse(order, (samples) => Math.exp(-0.5 * ((2 * alpha * samples) / order) ** 2));
}
