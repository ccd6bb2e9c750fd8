import { DesignError } from '../design/design-error.js';
import { isBandFilter, RESPONSE_INFO } from '../design/responses.js';
import { BASIC_RESPONSES } from '../design/types.js';
import type { BasicResponse } from '../design/types.js';
import { roundToDigits } from '../units/format.js';
import type { Parameter } from './parameters.js';

// What the methods that take a response, an order and a cut-off have in common.

export interface CutoffValues {
  readonly response: BasicResponse;
  /** The degree of H(z). */
  readonly order: number;
  /** Hz. A band filter has a pair. */
  readonly cutoff: number | readonly number[];
}

export const RESPONSE_PARAMETER: Parameter<unknown> = {
  type: 'choice',
  label: 'Response',
  choices: Object.fromEntries(BASIC_RESPONSES.map((id) => [id, RESPONSE_INFO[id].label])),
  default: 'lowpass',
};

/** @throws DesignError unless there are as many cut-offs as the response takes. */
export function checkCutoffCount({ response, cutoff }: CutoffValues): void {
  if (isBandFilter(response) === Array.isArray(cutoff)) return;
  throw new DesignError(
    'cutoff',
    isBandFilter(response)
      ? `A ${response} filter needs two cut-offs, the lower one first.`
      : `A ${response} filter has one cut-off. Give one, or choose a bandpass or a bandstop.`,
  );
}

/** One cut-off becomes an end of an octave. Of a pair, the end that bounds the passband stays. */
export function cutoffFor({ response, cutoff }: CutoffValues, fs: number): CutoffValues['cutoff'] {
  if (typeof cutoff !== 'number') {
    return isBandFilter(response) ? cutoff : cutoff[response === 'lowpass' ? 1 : 0];
  }
  if (!isBandFilter(response)) return cutoff;
  return cutoff < fs / 5
    ? [cutoff, roundToDigits(2 * cutoff, 6)]
    : [roundToDigits(cutoff / 2, 6), cutoff];
}
