import type { ResponseType } from '../design/types.js';
import { butterworth, chebyshev1, chebyshev2, elliptic } from './classical.js';
import { equiripple } from './equiripple.js';
import type { MethodDefinition } from './types.js';

/** By id, in the order of the picker. */
export const BUILT_IN_METHODS: Readonly<Record<string, MethodDefinition>> = {
  butterworth,
  chebyshev1,
  chebyshev2,
  elliptic,
  equiripple,
};

/** The method for bands that name none, or whose method cannot make the response. */
export function defaultMethod(response: ResponseType): string {
  return elliptic.fromBands?.responses.includes(response) ? 'elliptic' : 'equiripple';
}

/** What is offered where only an FIR will do. */
export const DEFAULT_FIR_METHOD = 'equiripple';
