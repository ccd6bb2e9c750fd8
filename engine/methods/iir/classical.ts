import { DesignError } from '../../design/design-error.js';
import {
  MAX_ATTENUATION_DB,
  MAX_PROTOTYPE_ORDER,
  MAX_RIPPLE_DB,
  MIN_RIPPLE_DB,
} from '../../design/limits.js';
import { DEFAULT_ATTENUATION_DB, DEFAULT_RIPPLE_DB } from '../../design/responses.js';
import { BASIC_RESPONSES } from '../../design/types.js';
import { designIir } from '../../iir/design-iir.js';
import { BUTTERWORTH } from '../../iir/prototypes/butterworth.js';
import { CHEBYSHEV_1, CHEBYSHEV_2 } from '../../iir/prototypes/chebyshev.js';
import { ELLIPTIC } from '../../iir/prototypes/elliptic.js';
import type { Levels, PrototypeFamily } from '../../iir/prototypes/prototype.js';
import { formatDb } from '../../units/format.js';
import { GROUPS } from '../groups.js';
import type { Parameter } from '../parameters.js';
import type { BandDesigner, MethodDefinition } from '../types.js';
import { bandsOfCutoff, cutoffOfBands } from './classical-forms.js';
import type { ClassicalValues } from './classical-forms.js';
import { cutoffDesigner, prototypeOrders } from './cutoff-designer.js';

const RIPPLE: Parameter<ClassicalValues> = {
  type: 'number',
  label: 'Ripple',
  unit: 'dB',
  min: MIN_RIPPLE_DB,
  max: MAX_RIPPLE_DB,
  default: DEFAULT_RIPPLE_DB,
};

const ATTENUATION: Parameter<ClassicalValues> = {
  type: 'number',
  label: 'Attenuation',
  unit: 'dB',
  min: 0.01,
  max: MAX_ATTENUATION_DB,
  default: DEFAULT_ATTENUATION_DB,
};

const RIPPLE_CUTOFF_HINT = 'The end of the passband, where the level last equals the ripple.';

interface Classical extends Pick<BandDesigner, 'cutoffRipple'> {
  readonly tradeOff: string;
  readonly cutoffHint: string;
  readonly defaultOrder?: number;
  /** Those that shape the family. */
  readonly levels?: Readonly<Record<string, Parameter<ClassicalValues>>>;
}

const levelsOf = ({
  ripple = DEFAULT_RIPPLE_DB,
  attenuation = DEFAULT_ATTENUATION_DB,
}: ClassicalValues): Levels => ({ ripple, attenuation });

/** An IIR method that transforms an analog lowpass prototype, to meet bands or at a cut-off. */
function classical(
  family: PrototypeFamily,
  { tradeOff, cutoffHint, defaultOrder, levels, ...bandOptions }: Classical,
): MethodDefinition<ClassicalValues> {
  const orders = prototypeOrders(MAX_PROTOTYPE_ORDER);
  const designer = cutoffDesigner<ClassicalValues>({
    orders,
    cutoffHint,
    defaultOrder,
    parameters: levels,
    prototype: (order, values) => family.atCutoff(order, levelsOf(values)),
  });
  return {
    label: family.label,
    group: GROUPS.iir,
    tradeOff,
    family: 'IIR',
    ...designer,
    check(values: ClassicalValues, fs: number) {
      designer.check(values, fs);
      const { ripple = 0, attenuation = Infinity } = values;
      if (attenuation > ripple) return;
      throw new DesignError(
        'attenuation',
        `The stopband must lie below the passband. Raise the attenuation above ${formatDb(ripple)}, or lower the ripple.`,
      );
    },
    adjust(values: ClassicalValues, fs: number) {
      const { ripple = 0, attenuation = Infinity } = values;
      return {
        ...designer.adjust(values, fs),
        ...(attenuation <= ripple && { ripple: attenuation / 2 }),
      };
    },
    fromBands: {
      responses: BASIC_RESPONSES,
      orders,
      parameters: {
        spendSlack: {
          type: 'flag',
          label: 'Spend slack as margin',
          hint: 'Stays inside every limit as far as the order allows, which leaves room for rounding.',
          default: false,
        },
      },
      design: (specification, { fs }) => designIir(family, specification, fs),
      toParameters: (specification, fs) => ({ ...cutoffOfBands(family, specification, fs) }),
      fromParameters: (values, fs) =>
        bandsOfCutoff(family, values as unknown as ClassicalValues, fs),
      ...bandOptions,
    },
  };
}

export const butterworth = classical(BUTTERWORTH, {
  tradeOff: 'No ripple in any band, at the highest order of the IIR methods.',
  cutoffHint: 'The level there is −3 dB.',
  defaultOrder: 2,
  cutoffRipple: 3,
});

export const chebyshev1 = classical(CHEBYSHEV_1, {
  tradeOff: 'Ripple in the passband buys a steeper edge; the stopband keeps falling.',
  cutoffHint: RIPPLE_CUTOFF_HINT,
  levels: { ripple: RIPPLE },
});

export const chebyshev2 = classical(CHEBYSHEV_2, {
  tradeOff: 'A flat passband and a steep edge; the stopband ripples at its limit.',
  cutoffHint: 'The start of the stopband, where the level first reaches the attenuation.',
  levels: { attenuation: ATTENUATION },
});

export const elliptic = classical(ELLIPTIC, {
  tradeOff: 'The lowest order, with ripple in both bands and the least even delay.',
  cutoffHint: RIPPLE_CUTOFF_HINT,
  levels: { ripple: RIPPLE, attenuation: ATTENUATION },
});
