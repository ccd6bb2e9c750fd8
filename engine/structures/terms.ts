import type { Complex } from '../math/complex.js';
import type { Term } from './types.js';

/** The taps of a delay line: gains[k] · signal[n − firstDelay − k] for each k. */
export function taps(signal: string, gains: readonly Complex[], firstDelay = 0): Term[] {
  return gains.map((gain, k) => ({ signal, delay: firstDelay + k, gain }));
}
