import { designRaisedCosine } from '../../fir/smoothing/design-raised-cosine.js';
import type { RaisedCosineOptions } from '../../fir/smoothing/design-raised-cosine.js';
import { shortPulseWarnings } from '../../fir/smoothing/short-pulse.js';
import { roundToDigits } from '../../units/format.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';
import { orderParameter } from './sizes.js';

export type RaisedCosineValues = Required<Omit<RaisedCosineOptions, 'fs'>>;

export const raisedCosine: MethodDefinition<RaisedCosineValues> = {
  label: 'Raised cosine',
  group: GROUPS.shaping,
  tradeOff:
    'Shapes symbols so that they do not interfere. A lower roll-off saves bandwidth, but rings longer.',
  family: 'FIR',
  parameters: {
    order: orderParameter(64),
    symbolRate: { type: 'frequency', label: 'Symbol rate', default: 6000, reachesHalfRate: true },
    rolloff: { type: 'number', label: 'Roll-off', min: 0, max: 1, default: 0.35 },
    root: {
      type: 'flag',
      label: 'Root raised cosine',
      hint: 'For one end of a matched pair.',
      default: false,
    },
  },
  design({ order, symbolRate, rolloff, root }, { fs }) {
    const options = { fs, order, symbolRate, rolloff, root };
    return { sections: designRaisedCosine(options), warnings: shortPulseWarnings(options) };
  },
  title: ({ root }) => (root ? 'Root raised cosine' : 'Raised cosine'),
  handles: ({ symbolRate, rolloff }) => [
    {
      label: 'Half the symbol rate',
      hz: symbolRate / 2,
      atFrequency: (hz) => ({ symbolRate: 2 * hz }),
    },
    {
      label: 'Roll-off',
      role: 'width',
      hz: ((1 - rolloff) * symbolRate) / 2,
      atFrequency: (hz) => ({ rolloff: roundToDigits(1 - (2 * hz) / symbolRate, 3) }),
    },
  ],
};
