import { DesignError } from '../../design/design-error.js';
import { isBandFilter, RESPONSE_INFO } from '../../design/responses.js';
import { BASIC_RESPONSES } from '../../design/types.js';
import type { BasicResponse, ResponseType } from '../../design/types.js';
import { designAtCutoffs } from '../../iir/design-at-cutoffs.js';
import type { Prototype } from '../../iir/prototypes/prototype.js';
import { roundToDigits } from '../../units/format.js';
import { checkOrder, fitOrder } from '../orders.js';
import type { Orders } from '../orders.js';
import type { Parameter } from '../parameters.js';
import type { ParameterDesigner } from '../types.js';

export interface CutoffValues {
  readonly response: BasicResponse;
  /** The degree of H(z). A band filter has twice the order of its prototype. */
  readonly order: number;
  /** Hz. A band filter has a pair. */
  readonly cutoff: number | readonly number[];
}

interface PrototypeMethod<Values> {
  readonly orders: (response: ResponseType) => Orders;
  /** Says what the level at the cut-off is. */
  readonly cutoffHint: string;
  readonly defaultOrder?: number | undefined;
  /** Those that follow the response, the order and the cut-off. */
  readonly parameters?: Readonly<Record<string, Parameter<Values>>> | undefined;
  /** The analog lowpass of this order, with its cut-off at 1 rad/s. */
  readonly prototype: (order: number, values: Values) => Prototype;
}

/** It is also the filter's order divided by that of its prototype. */
export const cutoffCount = (response: ResponseType): number => (isBandFilter(response) ? 2 : 1);

/** The orders of the filters that are made from prototypes up to this order. */
export const prototypeOrders =
  (highest: number) =>
  (response: ResponseType): Orders => ({
    step: cutoffCount(response),
    highest: cutoffCount(response) * highest,
    reason: "has twice its prototype's order",
  });

/** Designs from a response, an order and a cut-off, by transforming an analog prototype. */
export function cutoffDesigner<Values extends CutoffValues>(
  method: PrototypeMethod<Values>,
): Required<Pick<ParameterDesigner<Values>, 'parameters' | 'check' | 'adjust' | 'design'>> {
  const { orders, cutoffHint, defaultOrder = 4 } = method;
  return {
    parameters: {
      response: {
        type: 'choice',
        label: 'Response',
        choices: Object.fromEntries(BASIC_RESPONSES.map((id) => [id, RESPONSE_INFO[id].label])),
        default: 'lowpass',
      },
      order: {
        type: 'number',
        label: 'Order',
        min: orders('lowpass').step,
        max: orders('bandpass').highest,
        isWhole: true,
        default: defaultOrder,
      },
      cutoff: { type: 'cutoff', label: 'Cut-off', hint: cutoffHint, default: 1000 },
      ...method.parameters,
    },
    check({ response, order, cutoff }) {
      checkOrder(order, orders(response), `this ${response} filter`);
      if (isBandFilter(response) === Array.isArray(cutoff)) return;
      throw new DesignError(
        'cutoff',
        isBandFilter(response)
          ? `A ${response} filter needs two cut-offs, the lower one first.`
          : `A ${response} filter has one cut-off. Give one, or choose a bandpass or a bandstop.`,
      );
    },
    adjust: (values, fs) =>
      ({
        order: fitOrder(values.order, orders(values.response)),
        cutoff: cutoffFor(values, fs),
      }) as Partial<Values>,
    design(values, { fs }) {
      const { response, order, cutoff } = values;
      const prototypeOrder = order / cutoffCount(response);
      const prototype = method.prototype(prototypeOrder, values);
      const request = { fs, response, cutoffs: [cutoff].flat() };
      return { ...designAtCutoffs(prototype, request, 'cutoff'), prototypeOrder };
    },
  };
}

/** One cut-off becomes an end of an octave. Of a pair, the end that bounds the passband stays. */
function cutoffFor({ response, cutoff }: CutoffValues, fs: number): CutoffValues['cutoff'] {
  if (typeof cutoff !== 'number') {
    return isBandFilter(response) ? cutoff : cutoff[response === 'lowpass' ? 1 : 0];
  }
  if (!isBandFilter(response)) return cutoff;
  return cutoff < fs / 5
    ? [cutoff, roundToDigits(2 * cutoff, 6)]
    : [roundToDigits(cutoff / 2, 6), cutoff];
}
