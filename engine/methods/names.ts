import { isSpecification, isUserDefined } from '../design/bands.js';
import { RESPONSE_INFO } from '../design/responses.js';
import type { H1, ResponseType } from '../design/types.js';
import { methodOf } from './methods.js';

export const USER_DEFINED_LABEL = 'User defined';

/** Such as "Elliptic". */
export function methodLabel(h1: H1): string {
  return isUserDefined(h1) ? USER_DEFINED_LABEL : methodOf(h1.method).label;
}

/** The response's name for the middle of a sentence. Hilbert is a person, and keeps his capital. */
export function responseWords(response: ResponseType): string {
  return RESPONSE_INFO[response].label.replace(/^(?!Hilbert)./, (first) => first.toLowerCase());
}

/** Such as "Elliptic lowpass". */
export function stageTitle(h1: H1): string {
  return isSpecification(h1) ? `${methodLabel(h1)} ${responseWords(h1.response)}` : methodLabel(h1);
}
