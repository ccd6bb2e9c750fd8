import { isSpecification, isUserDefined, isChain } from '../design/bands.js';
import { RESPONSE_INFO } from '../design/responses.js';
import type { H1, ResponseType, ChainStage } from '../design/types.js';
import { RESPONSES } from '../design/types.js';
import { methodOf, parameterDesignerOf } from './methods.js';

export const USER_DEFINED_LABEL = 'User defined';

/** Such as "Elliptic". */
export function methodLabel(h1: H1): string {
  if (isChain(h1)) return 'Chain';
  return isUserDefined(h1) ? USER_DEFINED_LABEL : methodOf(h1.method).label;
}

/** The response's name for the middle of a sentence. Hilbert is a person, and keeps his capital. */
export function responseWords(response: ResponseType): string {
  return RESPONSE_INFO[response].label.replace(/^(?!Hilbert)./, (first) => first.toLowerCase());
}

/** Such as "Elliptic lowpass". */
export function stageTitle(h1: H1): string {
  if (isUserDefined(h1) || isChain(h1)) return methodLabel(h1);
  const title = isSpecification(h1) ? undefined : parameterDesignerOf(h1.method).title?.(h1);
  const response = RESPONSES.find((one) => one === h1.response);
  return title ?? (response ? `${methodLabel(h1)} ${responseWords(response)}` : methodLabel(h1));
}

/** The name that the user gave a stage, or else its title. */
export function stageName(stage: ChainStage): string {
  return stage.name || stageTitle(stage);
}
