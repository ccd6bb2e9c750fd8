import { DesignError } from '../../design/design-error.js';
import type { Warning } from '../../design/design-error.js';
import type { Section } from '../../design/types.js';
import { lagrangeSection, thiranSections } from '../../iir/fractional-delay.js';
import { Cascade } from '../../response/cascade.js';
import { isStable } from '../../response/stability.js';
import { formatNumber } from '../../units/format.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';

export interface FractionalDelayValues {
  /** The whole delay at 0 Hz, in samples. */
  readonly delay: number;
  readonly order: number;
  readonly kind: 'thiran' | 'lagrange';
}

interface Kind {
  readonly name: string;
  /** The filter is at its best where its order is this many times its delay. */
  readonly orderPerSample: number;
  /** What goes wrong with a delay that is far from that. */
  readonly fault: string;
  /** Whether the filter is stable. */
  isPossible(delay: number, order: number): boolean;
  sections(delay: number, order: number): Section[];
}

const KINDS: Record<FractionalDelayValues['kind'], Kind> = {
  thiran: {
    name: 'Thiran',
    orderPerSample: 1,
    fault: 'The delay is far above the order, so it holds only at low frequencies.',
    isPossible: (delay, order) => delay > order - 1,
    sections: thiranSections,
  },
  lagrange: {
    name: 'Lagrange',
    orderPerSample: 2,
    fault:
      'The delay is far from the middle of the taps, so it and the level hold only at low frequencies.',
    isPossible: () => true,
    sections: (delay, order) => [lagrangeSection(delay, order)],
  },
};

const MAX_DELAY = 100;
/** A delay within this many samples of the best one for its order gets no warning. */
const NEAR_BEST = 1;
/** In samples, and in dB. A larger error at 0 Hz is refused. */
const TOLERANCE = 1e-6;

const bestOrder = ({ delay, kind }: FractionalDelayValues): number =>
  Math.max(Math.round(delay * KINDS[kind].orderPerSample), 1);

const suitsOrder = ({ delay, order, kind }: FractionalDelayValues): boolean =>
  KINDS[kind].isPossible(delay, order) &&
  Math.abs(delay - order / KINDS[kind].orderPerSample) <= NEAR_BEST;

const orderAdvice = (values: FractionalDelayValues): string =>
  `Use order ${bestOrder(values)} for a delay of ${formatNumber(values.delay)}.`;

export const fractionalDelay: MethodDefinition<FractionalDelayValues> = {
  label: 'Fractional delay',
  group: GROUPS.shaping,
  tradeOff: 'Delays by part of a sample. Thiran keeps every level; Lagrange needs no feedback.',
  family: 'IIR or FIR',
  parameters: {
    delay: {
      type: 'number',
      label: 'Delay',
      hint: 'The whole delay, not only its fraction.',
      unit: 'samples',
      min: 0,
      max: MAX_DELAY,
      default: 3.3,
    },
    order: {
      type: 'number',
      label: 'Order',
      hint: 'Best near the delay for Thiran, and near twice the delay for Lagrange.',
      min: 1,
      max: 2 * MAX_DELAY,
      isWhole: true,
      default: 3,
    },
    kind: {
      type: 'choice',
      label: 'Kind',
      choices: { thiran: 'Thiran (all-pass IIR)', lagrange: 'Lagrange (FIR)' },
      default: 'thiran',
    },
  },
  title: ({ kind }) => `${KINDS[kind].name} delay`,
  check(values) {
    const { delay, order, kind } = values;
    if (KINDS[kind].isPossible(delay, order)) return;
    if (delay === 0) throw new DesignError('delay', 'A Thiran filter needs a delay above 0.');
    throw new DesignError(
      'order',
      `A Thiran filter of order ${order} is stable only with a delay above ${order - 1}. ${orderAdvice(values)}`,
    );
  },
  adjust: (values) => (suitsOrder(values) ? {} : { order: bestOrder(values) }),
  design(values) {
    const { delay, order, kind } = values;
    const sections = KINDS[kind].sections(delay, order);
    if (!hasDelay(sections, delay)) {
      throw new DesignError(
        'order',
        `Double precision cannot hold this delay at this order. ${orderAdvice(values)}`,
      );
    }
    return { sections, warnings: suitsOrder(values) ? [] : [narrowBandWarning(values)] };
  },
};

function hasDelay(sections: readonly Section[], delay: number): boolean {
  const cascade = new Cascade(sections);
  return (
    sections.every(isStable) &&
    Math.abs(cascade.magnitudeDb(0)) <= TOLERANCE &&
    Math.abs(cascade.groupDelay(0) - delay) <= TOLERANCE
  );
}

function narrowBandWarning(values: FractionalDelayValues): Warning {
  const advice = orderAdvice(values);
  return { code: 'delay-off-centre', message: `${KINDS[values.kind].fault} ${advice}`, advice };
}
