/** Coefficients of ascending powers of z⁻¹, which are also descending powers of z. */
export interface Polynomial {
  readonly re: readonly number[];
  /** Absent when every coefficient is real. */
  readonly im?: readonly number[] | undefined;
}

export function convolve(x: readonly number[], y: readonly number[]): number[] {
  const product = new Array<number>(x.length + y.length - 1).fill(0);
  for (let i = 0; i < x.length; i++) {
    for (let j = 0; j < y.length; j++) product[i + j] += x[i] * y[j];
  }
  return product;
}

export function multiply(x: Polynomial, y: Polynomial): Polynomial {
  const re = convolve(x.re, y.re);
  if (!x.im && !y.im) return { re };
  const xIm = x.im ?? x.re.map(() => 0);
  const yIm = y.im ?? y.re.map(() => 0);
  const imIm = convolve(xIm, yIm);
  const imRe = convolve(xIm, y.re);
  return {
    re: re.map((value, k) => value - imIm[k]),
    im: convolve(x.re, yIm).map((value, k) => value + imRe[k]),
  };
}

/** An end coefficient this far below the largest would put a root beyond the range of a double. */
export const VANISHING_END = 1e-300;

export interface TrimmedPolynomial extends Polynomial {
  /** How many leading zeros were cut. */
  readonly delay: number;
}

/**
 * Removes zero coefficients from both ends. Up to `negligible` times the largest coefficient counts
 * as zero. If all are zero, one is kept.
 */
export function trim({ re, im }: Polynomial, negligible = 0): TrimmedPolynomial {
  const floor = negligible && negligible * largestCoefficient({ re, im });
  const isNonZero = (value: number, k: number): boolean =>
    Math.abs(value) > floor || Math.abs(im?.[k] ?? 0) > floor;
  const start = Math.max(re.findIndex(isNonZero), 0);
  const end = Math.max(re.findLastIndex(isNonZero), 0) + 1;
  return {
    re: re.slice(start, end),
    im: im?.some(Boolean) ? im.slice(start, end) : undefined,
    delay: start,
  };
}

export function largestCoefficient({ re, im }: Polynomial): number {
  return re.reduce((most, value, k) => Math.max(most, Math.abs(value), Math.abs(im?.[k] ?? 0)), 0);
}
