// JavaScript engines differ in the last bit of Math.log, Math.exp and Math.tan, and a search can
// magnify that into another filter. These use only +, −, × and ÷, which all engines round alike.

/** The natural logarithm, by the series of 2·artanh((x − 1)/(x + 1)). NaN unless 0 < x < ∞. */
export function log(x: number): number {
  if (!(x > 0 && x < Infinity)) return NaN;
  let [reduced, twos] = [x, 0];
  for (; reduced > Math.SQRT2; twos++) reduced /= 2;
  for (; reduced < Math.SQRT1_2; twos--) reduced *= 2;
  const ratio = (reduced - 1) / (reduced + 1);
  let sum = 0;
  for (let k = 19; k > 0; k -= 2) sum = sum * ratio * ratio + 1 / k;
  return 2 * ratio * sum + twos * Math.LN2;
}

/** eˣ of a finite x, by its Taylor series. */
export function exp(x: number): number {
  const twos = Math.round(x / Math.LN2);
  const reduced = x - twos * Math.LN2;
  let sum = 1;
  for (let k = 14; k > 0; k--) sum = 1 + (sum * reduced) / k;
  for (let k = 0; k < Math.abs(twos); k++) sum *= twos > 0 ? 2 : 0.5;
  return sum;
}

/** The tangent of an angle from 0 to below π/2, by Lambert's continued fraction. */
export function tan(angle: number): number {
  let tail = 0;
  for (let k = 25; k > 1; k -= 2) tail = (angle * angle) / (k - tail);
  return angle / (1 - tail);
}

/** A ratio of powers in dB. */
export const powerToDb = (power: number): number => (10 / Math.LN10) * log(power);

/** `count` values in equal ratios, from `from` up to but not including `to`. */
export function ratioSteps(from: number, to: number, count: number): number[] {
  const step = (log(to) - log(from)) / count;
  return Array.from({ length: count }, (_, k) => from * exp(k * step));
}
