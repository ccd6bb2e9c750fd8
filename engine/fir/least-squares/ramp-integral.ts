import { sinc } from '../../math/special-functions.js';

/**
 * ∫ g(f)·cos(π·f·t) df, where g is the straight line from `first` at `from` to `last` at `to`. The
 * formula is centred on the middle of the ramp, which avoids cancellation in a narrow one.
 */
export function rampIntegral(
  from: number,
  to: number,
  first: number,
  last: number,
  t: number,
): number {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  const even = (first + last) * half * sinc(half * t) * Math.cos(Math.PI * middle * t);
  if (t === 0) return even;
  const odd = (Math.cos(Math.PI * half * t) - sinc(half * t)) / (Math.PI * t);
  return even + (last - first) * odd * Math.sin(Math.PI * middle * t);
}
