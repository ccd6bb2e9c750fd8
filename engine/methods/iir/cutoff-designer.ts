import { isBandFilter } from '../../design/responses.js';
import type { ResponseType } from '../../design/types.js';
import { designAtCutoffs } from '../../iir/design-at-cutoffs.js';
import type { Prototype } from '../../iir/prototypes/prototype.js';
import { checkCutoffCount, cutoffFor, RESPONSE_PARAMETER } from '../cutoffs.js';
import type { CutoffValues } from '../cutoffs.js';
import { checkOrder, fitOrder } from '../orders.js';
import type { Orders } from '../orders.js';
import type { Parameter } from '../parameters.js';
import type { ParameterDesigner } from '../types.js';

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
      response: RESPONSE_PARAMETER,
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
    check(values) {
      const { response, order } = values;
      checkOrder(order, orders(response), `this ${response} filter`);
      checkCutoffCount(values);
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
