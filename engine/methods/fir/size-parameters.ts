import { MAX_FIR_ORDER } from '../../design/limits.js';
import type { Parameter } from '../parameters.js';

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
