import { designGaussian, MAX_ALPHA } from '../../fir/smoothing/design-gaussian.js';
import type { GaussianOptions } from '../../fir/smoothing/design-gaussian.js';
import { roundToDigits } from '../../units/format.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';
import { orderParameter } from './sizes.js';

export type GaussianValues = GaussianOptions;

export const gaussian: MethodDefinition<GaussianValues> = {
  label: 'Gaussian',
  group: GROUPS.smoothing,
  tradeOff: 'Smooths with no overshoot or ringing, but rolls off slowly.',
  family: 'FIR',
  parameters: {
    order: orderParameter(24),
    alpha: {
      type: 'number',
      label: 'Alpha',
      hint: 'How many standard deviations the taps reach to each side.',
      min: 0,
      max: MAX_ALPHA,
      default: 3,
    },
  },
  design: ({ order, alpha }) => ({ sections: designGaussian({ order, alpha }) }),
  handles({ order, alpha }, fs) {
    // An untruncated Gaussian is 3 dB down at √(ln 2)/(2πσ) of fs, and σ = order/(2·alpha).
    const hzPerAlpha = (Math.sqrt(Math.LN2) * fs) / (Math.PI * order);
    return [
      {
        label: 'Bandwidth',
        hz: Math.min(alpha * hzPerAlpha, fs / 2),
        atFrequency: (hz) => ({ alpha: roundToDigits(hz / hzPerAlpha, 4) }),
      },
    ];
  },
};
