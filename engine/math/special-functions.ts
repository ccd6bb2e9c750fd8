import { add, complex, div, mul, ONE, polar } from './complex.js';

const FRACTION_DEPTH = 60;
const LARGEST_SERIES_ARGUMENT = 6;

/** sin(πx) / (πx). It is exactly 0 at every integer other than 0, where it is 1. */
export function sinc(x: number): number {
  if (x === 0) return 1;
  const whole = Math.round(x);
  return ((whole % 2 === 0 ? 1 : -1) * Math.sin(Math.PI * (x - whole))) / (Math.PI * x) + 0;
}

/** The modified Bessel function I₀, by its power series. */
export function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > sum * Number.EPSILON; k++) {
    term *= (x / (2 * k)) ** 2;
    sum += term;
  }
  return sum;
}

/**
 * Si(x) = ∫ sin(t)/t dt from 0 to x: a power series for small x, and a continued fraction for large
 * x (Abramowitz and Stegun, Handbook of Mathematical Functions, 1964, chapter 5).
 */
export function sineIntegral(x: number): number {
  if (x < 0) return -sineIntegral(-x);
  if (x <= LARGEST_SERIES_ARGUMENT) {
    let sum = 0;
    for (let n = 1, term = x; n < 50; n += 2) {
      sum += term / n;
      term *= (-x * x) / ((n + 1) * (n + 2));
    }
    return sum;
  }
  let tail = complex(0);
  for (let k = FRACTION_DEPTH; k > 0; k--) {
    tail = div(complex(-k * k), add(complex(2 * k + 1, x), tail));
  }
  return Math.PI / 2 + mul(polar(1, -x), div(ONE, add(complex(1, x), tail))).im;
}
