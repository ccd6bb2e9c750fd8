import { besselPrototype, MAX_BESSEL_ORDER } from '../../iir/bessel/bessel-prototype.js';
import type { BesselNorm } from '../../iir/bessel/bessel-prototype.js';
import type { CutoffValues } from '../cutoffs.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';
import { cutoffDesigner, prototypeOrders } from './cutoff-designer.js';

export interface BesselValues extends CutoffValues {
  readonly norm: BesselNorm;
}

const NORMS: Record<BesselNorm, string> = {
  magnitude: '−3 dB at the cut-off',
  phase: 'Half of the phase shift near the cut-off',
  delay: 'A delay of 1/(2π · cut-off)',
};

export const bessel: MethodDefinition<BesselValues> = {
  label: 'Bessel',
  group: GROUPS.iir,
  tradeOff: 'A nearly constant delay keeps the shape of pulses, at the cost of the gentlest edge.',
  family: 'IIR',
  ...cutoffDesigner<BesselValues>({
    orders: prototypeOrders(MAX_BESSEL_ORDER),
    cutoffHint: 'The normalisation says what happens there.',
    parameters: {
      norm: { type: 'choice', label: 'Normalisation', choices: NORMS, default: 'magnitude' },
    },
    prototype: (order, { norm }) => besselPrototype(order, norm),
  }),
};
