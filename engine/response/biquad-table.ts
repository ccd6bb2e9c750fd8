import type { CirclePoint } from './circle-point.js';

/**
 * A real quadratic c0 + c1·z⁻¹ + c2·z⁻² on the unit circle, less its delay of one sample, is
 * (c0 + c2)·cos ω + c1 + j·(c0 − c2)·sin ω. With cos ω = 1 − 2·sin²(ω/2) near 0 Hz, and
 * cos ω = 2·cos²(ω/2) − 1 near fs/2, the real part keeps its digits where its terms would cancel.
 */
export type QuadraticTerms = [
  atZero: number,
  atNyquist: number,
  twiceOuter: number,
  twiceOdd: number,
];

export function quadraticTerms([c0, c1, c2]: readonly number[]): QuadraticTerms {
  return [c0 + c1 + c2, c1 - c0 - c2, 2 * (c0 + c2), 2 * (c0 - c2)];
}

/** A running product is moved into a sum of dB once it is above this, or below its inverse. */
const LARGE = 1e100;

/** Real biquads in series, as one flat list, so that a frequency takes one loop and no allocation. */
export class BiquadTable {
  /** The terms of each numerator, then of its denominator. */
  readonly terms: number[] = [];

  /** The magnitude in dB, to which the caller adds each factor's `scaleDb`. */
  levelDb({ halfCos, halfSin }: CirclePoint): number {
    const { terms } = this;
    const end = halfCos > Math.SQRT1_2 ? 0 : 1;
    const half = end ? halfCos : halfSin;
    const bend = end ? half : -half;
    let db = 0;
    let power = 1;
    for (let k = 0; k < terms.length; k += 8) {
      // prettier-ignore
      const topRe = terms[k + end] + terms[k + 2] * bend * half, topIm = terms[k + 3] * halfSin * halfCos,
        re = terms[k + 4 + end] + terms[k + 6] * bend * half, im = terms[k + 7] * halfSin * halfCos;
      power *= (topRe * topRe + topIm * topIm) / (re * re + im * im);
      if (power > 1 / LARGE && power < LARGE) continue;
      db += 10 * Math.log10(power);
      power = 1;
    }
    return db + 10 * Math.log10(power);
  }

  /**
   * The phase between 0 Hz and fs/2, up to one multiple of π for all frequencies. It is NaN on a null.
   * @param jump What a pair of zeros on the unit circle adds once it is passed, in half turns.
   */
  phase({ halfCos, halfSin }: CirclePoint, jump: number): number {
    const { terms } = this;
    const end = halfCos > Math.SQRT1_2 ? 0 : 1;
    const half = end ? halfCos : halfSin;
    const bend = end ? half : -half;
    // prettier-ignore
    let halfTurns = 0, productRe = 1, productIm = 0;
    for (let k = 0; k < terms.length; k += 4) {
      const side = k & 4 ? -1 : 1;
      const value = terms[k + end] + terms[k + 2] * bend * half;
      if (terms[k + 3] === 0) {
        if (value === 0) return NaN;
        if (value < 0) halfTurns += side * jump;
        continue;
      }
      // Each factor is negated if need be to lie in the upper half plane. The product then only turns
      // anticlockwise, and each time that it leaves that half plane counts as a half turn.
      const re = terms[k + 3] > 0 ? side * value : -side * value;
      const im = Math.abs(terms[k + 3]) * halfSin * halfCos;
      const nextRe = productRe * re - productIm * im;
      const nextIm = productRe * im + productIm * re;
      if (nextIm < 0) halfTurns++;
      const scale = (nextIm < 0 ? -1 : 1) / (Math.abs(nextRe) + Math.abs(nextIm));
      productRe = nextRe * scale;
      productIm = nextIm * scale;
    }
    return Math.atan2(Math.abs(productIm), productRe) + Math.PI * halfTurns;
  }
}
