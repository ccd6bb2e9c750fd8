import { checkOneOf } from '../../design/check-options.js';
import { besselI0 } from '../../math/special-functions.js';
import { WINDOW_NAMES, windowOf } from '../../math/windows.js';
import type { WindowName } from '../../math/windows.js';

/** A smaller weight is round-off at an end of the window that should be exactly 0. */
const ZERO_WEIGHT = 1e-15;

/** This Kaiser window gives a stopband about 63 dB down. */
export const DEFAULT_BETA = 6;
/** The sidelobes of this one are already lost in round-off. */
export const MAX_BETA = 50;

/** A window of fixed shape, or Kaiser's with its shape parameter. */
export type Window = WindowName | { readonly beta: number };

export function weightsOf(window: Window, length: number): number[] {
  return typeof window === 'string'
    ? symmetricWindow(window, length)
    : kaiserWindow(length, window.beta);
}

/** A window in its symmetric form, for filter design. Its two halves mirror each other exactly. */
export function symmetricWindow(name: WindowName, length: number): number[] {
  checkOneOf('window', name, WINDOW_NAMES);
  const periodic = windowOf(name, Math.max(length - 1, 1));
  return Array.from({ length }, (_, n) => {
    const weight = periodic[Math.min(n, length - 1 - n)];
    return Math.abs(weight) < ZERO_WEIGHT ? 0 : weight;
  });
}

export function kaiserWindow(length: number, beta: number): number[] {
  if (length === 1) return [1];
  const [centre, peak] = [(length - 1) / 2, besselI0(beta)];
  return Array.from(
    { length },
    (_, n) => besselI0(beta * Math.sqrt(1 - ((n - centre) / centre) ** 2)) / peak,
  );
}
