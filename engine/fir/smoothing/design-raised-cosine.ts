import {
  checkFrequencies,
  checkKnownOptions,
  checkRange,
  checkWhole,
} from '../../design/check-options.js';
import { DesignError } from '../../design/design-error.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import type { Section } from '../../design/types.js';
import { sinc } from '../../math/special-functions.js';
import { unitGainPulse } from './unit-gain.js';

export interface RaisedCosineOptions {
  readonly fs: number;
  /** Taps − 1. */
  readonly order: number;
  /** Symbols per second, at most fs/2. */
  readonly symbolRate: number;
  /** From 0 to 1. */
  readonly rolloff: number;
  /** The square root of the magnitude, for one end of a matched pair. */
  readonly root?: boolean;
}

// The usual formulas (Proakis, Digital Communications, 2001) are 0/0 at some times, so both pulses
// are rewritten as sums of sincs. t is in symbols, and beta is the roll-off.
const raised = (t: number, beta: number): number =>
  sinc(t) * (sinc(beta * t + 0.5) + sinc(beta * t - 0.5));

const rootRaised = (t: number, beta: number): number =>
  (1 - beta) * sinc((1 - beta) * t) +
  beta * Math.cos(Math.PI * (t + 0.25)) * sinc(beta * t + 0.25) +
  beta * Math.cos(Math.PI * (t - 0.25)) * sinc(beta * t - 0.25);

/**
 * A pulse-shaping lowpass with 0 dB at 0 Hz.
 * @throws DesignError
 */
export function designRaisedCosine(options: RaisedCosineOptions): Section[] {
  checkKnownOptions(options, ['fs', 'order', 'symbolRate', 'rolloff', 'root']);
  const { fs, order, symbolRate, rolloff, root } = options;
  checkWhole('order', order, 1, MAX_FIR_ORDER);
  checkFrequencies('symbolRate', [symbolRate], fs, { ends: symbolRate > 0 });
  checkRange('rolloff', rolloff, 0, 1);
  if (Number.isNaN(root)) throw new DesignError('root', 'root must be true or false, not NaN.');
  const pulse = root ? rootRaised : raised;
  return unitGainPulse(order, (samples) => pulse((samples * symbolRate) / fs, rolloff));
}
