import type { ResponseType } from '../design/types.js';
import { FIR_METHODS } from './fir/index.js';
import { FITTED_METHODS } from './fitted/index.js';
import { IIR_METHODS } from './iir/index.js';
import type { MethodDefinition } from './types.js';

/** By id, in the order of the picker. */
export const BUILT_IN_METHODS = {
  ...IIR_METHODS,
  ...FIR_METHODS,
  ...FITTED_METHODS,
} as unknown as Readonly<Record<string, MethodDefinition>>;

/** The method for bands that name none, or whose method cannot make the response. */
export function defaultMethod(response: ResponseType): string {
  return BUILT_IN_METHODS.elliptic.fromBands?.responses.includes(response)
    ? 'elliptic'
    : 'equiripple';
}

/** What is offered where only an FIR will do. */
export const DEFAULT_FIR_METHOD = 'equiripple';
