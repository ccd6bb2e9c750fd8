import { checkPrecision, roundOffWarnings } from '../../iir/round-off.js';
import { toDb } from '../../math/decibels.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';

export interface ExponentialValues {
  /** Hz, at half the power. */
  readonly cutoff: number;
}

const ADVICE = 'Raise the cut-off, or lower the sample rate.';

export const exponential: MethodDefinition<ExponentialValues> = {
  label: 'Exponential average',
  group: GROUPS.smoothing,
  tradeOff: 'The cheapest smoother, y += α·(x − y). It never overshoots, and falls slowly.',
  family: 'IIR',
  parameters: {
    cutoff: {
      type: 'frequency',
      label: 'Cut-off',
      hint: 'The level there is −3 dB.',
      default: 1000,
    },
  },
  design({ cutoff }, { fs }) {
    // Half of the power passes where α² = 4·(1 − α)·sin²(ω/2).
    const sine = Math.sin((Math.PI * cutoff) / fs);
    const pole = 1 - 2 * sine * (Math.hypot(1, sine) - sine);
    // Taking α from the rounded pole keeps the gain at 0 Hz exactly 1.
    const alpha = 1 - pole;
    const sections = [{ b: [alpha], a: [1, -pole] }];
    checkPrecision(sections, 'cutoff', ADVICE);
    return {
      sections,
      facts: [{ name: 'α', value: alpha }],
      warnings: roundOffWarnings(sections, [{ hz: cutoff, db: toDb(Math.SQRT1_2) }], fs, ADVICE),
    };
  },
};
