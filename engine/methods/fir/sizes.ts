import { MAX_FIR_ORDER } from '../../design/limits.js';
import type { ResponseType } from '../../design/types.js';
import { passesHalfRate } from '../../fir/windowed/ideal-responses.js';
import type { Orders } from '../orders.js';
import type { Parameter } from '../parameters.js';

/** The orders at which symmetric taps can make a response. */
export function symmetricOrders(response: ResponseType): Orders {
  return {
    step: passesHalfRate(response) ? 2 : 1,
    highest: MAX_FIR_ORDER,
    reason: 'of odd order has a null at fs/2',
  };
}

export function orderParameter(initial: number): Parameter<unknown> {
  return {
    type: 'number',
    label: 'Order',
    hint: 'One less than the number of taps.',
    min: 1,
    max: MAX_FIR_ORDER,
    isWhole: true,
    default: initial,
  };
}

export function lengthParameter(shortest: number, initial: number): Parameter<unknown> {
  return {
    type: 'number',
    label: 'Length',
    unit: 'samples',
    min: shortest,
    max: MAX_FIR_ORDER + 1,
    isWhole: true,
    default: initial,
  };
}
