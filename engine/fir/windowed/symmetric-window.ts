import { checkOneOf } from '../../design/check-options.js';
import { besselI0 } from '../../math/special-functions.js';
import { WINDOW_NAMES, windowOf } from '../../math/windows.js';
import type { WindowName } from '../../math/windows.js';

/** A smaller weight is round-off at an end of the window that should be exactly 0. */
const ZERO_WEIGHT = 1e-15;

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
  const [centre, peak] = [(length - 1) / 2, besselI0(beta)];
  return Array.from(
    { length },
    (_, n) => besselI0(beta * Math.sqrt(1 - ((n - centre) / centre) ** 2)) / peak,
  );
}
