import { MAX_PROTOTYPE_ORDER } from '../../design/limits.js';
import { butterworthPrototype } from '../../iir/prototypes/butterworth.js';
import type { CutoffValues } from '../cutoffs.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';
import { cutoffDesigner, prototypeOrders } from './cutoff-designer.js';

export type LinkwitzRileyValues = CutoffValues;

export const linkwitzRiley: MethodDefinition<LinkwitzRileyValues> = {
  label: 'Linkwitz–Riley',
  group: GROUPS.iir,
  tradeOff:
    'For crossovers: the lowpass and the highpass add up to a flat level, with a soft knee.',
  family: 'IIR',
  ...cutoffDesigner<LinkwitzRileyValues>({
    orders(response) {
      const { step, highest } = prototypeOrders(MAX_PROTOTYPE_ORDER)(response);
      return { step: 2 * step, highest, reason: 'is two equal Butterworth filters' };
    },
    cutoffHint: 'The level there is −6 dB.',
    prototype(order) {
      const half = butterworthPrototype(order / 2);
      return { ...half, poles: [...half.poles, ...half.poles] };
    },
  }),
};
