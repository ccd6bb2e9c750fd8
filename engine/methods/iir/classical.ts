import { MAX_PROTOTYPE_ORDER } from '../../design/limits.js';
import { isBandFilter } from '../../design/responses.js';
import { BASIC_RESPONSES } from '../../design/types.js';
import { designIir } from '../../iir/design-iir.js';
import { BUTTERWORTH } from '../../iir/prototypes/butterworth.js';
import { CHEBYSHEV_1, CHEBYSHEV_2 } from '../../iir/prototypes/chebyshev.js';
import { ELLIPTIC } from '../../iir/prototypes/elliptic.js';
import type { PrototypeFamily } from '../../iir/prototypes/prototype.js';
import { GROUPS } from '../groups.js';
import type { BandDesigner, MethodDefinition } from '../types.js';

/** An IIR method that transforms an analog lowpass prototype. */
function classical(
  prototypes: PrototypeFamily,
  tradeOff: string,
  extras?: Pick<BandDesigner, 'cutoffRipple'>,
): MethodDefinition {
  const fromBands: BandDesigner = {
    responses: BASIC_RESPONSES,
    orders: (response) => {
      const step = isBandFilter(response) ? 2 : 1;
      return {
        step,
        highest: step * MAX_PROTOTYPE_ORDER,
        reason: "has twice its prototype's order",
      };
    },
    parameters: {
      spendSlack: {
        type: 'flag',
        label: 'Spend slack as margin',
        hint: 'Stays inside every limit as far as the order allows, which leaves room for rounding.',
        default: false,
      },
    },
    design: (specification, { fs }) => designIir(prototypes, specification, fs),
    ...extras,
  };
  return { label: prototypes.label, group: GROUPS.iir, tradeOff, family: 'IIR', fromBands };
}

export const butterworth = classical(
  BUTTERWORTH,
  'No ripple in any band, at the highest order of the IIR methods.',
  { cutoffRipple: 3 },
);

export const chebyshev1 = classical(
  CHEBYSHEV_1,
  'Ripple in the passband buys a steeper edge; the stopband keeps falling.',
);

export const chebyshev2 = classical(
  CHEBYSHEV_2,
  'A flat passband and a steep edge; the stopband ripples at its limit.',
);

export const elliptic = classical(
  ELLIPTIC,
  'The lowest order, with ripple in both bands and the least even delay.',
);
