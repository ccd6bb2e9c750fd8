import type { Complex } from './complex.js';
import type { Polynomial } from './polynomial.js';

/** The polynomial's value, with its coefficients read as descending powers of z. */
export function horner({ re, im }: Polynomial, z: Complex): Complex {
  let sumRe = 0;
  let sumIm = 0;
  for (let k = 0; k < re.length; k++) {
    const nextRe = sumRe * z.re - sumIm * z.im + re[k];
    sumIm = sumRe * z.im + sumIm * z.re + (im ? im[k] : 0);
    sumRe = nextRe;
  }
  return { re: sumRe, im: sumIm };
}

/** Splits a double into two halves of 26 bits, whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/**
 * The exact rounding error of x·y (Dekker, "A floating-point technique for extending the available
 * precision", 1971).
 */
export function productError(x: number, y: number): number {
  const xHigh = SPLITTER * x - (SPLITTER * x - x);
  const yHigh = SPLITTER * y - (SPLITTER * y - y);
  const xLow = x - xHigh;
  const yLow = y - yHigh;
  return xLow * yLow - (x * y - xHigh * yHigh - xLow * yHigh - xHigh * yLow);
}

/** The exact rounding error of x + y (Knuth, The Art of Computer Programming, volume 2, 1969). */
export function sumError(x: number, y: number): number {
  const sum = x + y;
  const yRounded = sum - x;
  return x - (sum - yRounded) + (y - yRounded);
}

/** The rounding error of x·y + u·v + w, which is one part of a complex Horner step. */
function stepError(x: number, y: number, u: number, v: number, w: number): number {
  const products = productError(x, y) + productError(u, v);
  return products + sumError(x * y, u * v) + sumError(x * y + u * v, w);
}

/**
 * `horner` with about twice the precision. The rounding errors of its steps form a second
 * polynomial, whose value is added at the end (Graillat and Ménissier-Morain, "Compensated Horner
 * scheme in complex floating point arithmetic", 2008).
 */
export function compensatedHorner({ re, im }: Polynomial, z: Complex): Complex {
  let sumRe = 0;
  let sumIm = 0;
  let errorRe = 0;
  let errorIm = 0;
  for (let k = 0; k < re.length; k++) {
    const termIm = im ? im[k] : 0;
    const nextErrorRe =
      errorRe * z.re - errorIm * z.im + stepError(sumRe, z.re, -sumIm, z.im, re[k]);
    errorIm = errorRe * z.im + errorIm * z.re + stepError(sumRe, z.im, sumIm, z.re, termIm);
    errorRe = nextErrorRe;
    const nextRe = sumRe * z.re - sumIm * z.im + re[k];
    sumIm = sumRe * z.im + sumIm * z.re + termIm;
    sumRe = nextRe;
  }
  return { re: sumRe + errorRe, im: sumIm + errorIm };
}
