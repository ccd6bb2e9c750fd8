import { movingAverageTaps } from '../../fir/smoothing/moving-average.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';
import { lengthParameter } from './sizes.js';

export interface MovingAverageValues {
  /** The number of samples that are averaged. */
  readonly length: number;
}

/** A long average is 3 dB down at this fraction of its first null, where sinc(x) = 1/√2. */
const CUTOFF_OVER_NULL = 0.442946;

export const movingAverage: MethodDefinition<MovingAverageValues> = {
  label: 'Moving average',
  group: GROUPS.smoothing,
  tradeOff:
    'Removes the most white noise for its length, but its stopband is only about 13 dB down.',
  family: 'FIR',
  parameters: { length: lengthParameter(1, 8) },
  design: ({ length }) => ({ sections: [{ b: movingAverageTaps(length), a: [1] }] }),
  handles: ({ length }, fs) => [
    {
      label: 'Cut-off',
      hz: (CUTOFF_OVER_NULL * fs) / length,
      atFrequency: (hz) => ({ length: Math.round((CUTOFF_OVER_NULL * fs) / hz) }),
    },
  ],
};
