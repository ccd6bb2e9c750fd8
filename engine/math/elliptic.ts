import { add, complex, div, mul, ONE, scale } from './complex.js';
import type { Complex } from './complex.js';

// Jacobi's elliptic functions by Landen's transformation, after Orfanidis, "Lecture notes on
// elliptic filter design", 2006. Arguments are in units of the quarter period K.

/**
 * A modulus k and its complement √(1 − k²). Both are kept, because computing one from the other
 * loses its digits when the other is near 1.
 */
export interface Modulus {
  readonly k: number;
  readonly complement: number;
}

export function modulusOf(k: number): Modulus {
  return { k, complement: Math.sqrt((1 - k) * (1 + k)) };
}

function arithmeticGeometricMean(x: number, y: number): number {
  for (let step = 0; step < 60 && Math.abs(x - y) > Number.EPSILON * x; step++) {
    [x, y] = [(x + y) / 2, Math.sqrt(x * y)];
  }
  return x;
}

/** K′/K, the ratio of the complete elliptic integrals, where K = π / (2·AGM(1, √(1 − k²))). */
export function periodRatio({ k, complement }: Modulus): number {
  return arithmeticGeometricMean(1, complement) / arithmeticGeometricMean(1, k);
}

/** The inverse of `periodRatio`, from the theta series of the nome. */
export function modulusOfPeriodRatio(ratio: number): Modulus {
  if (ratio < 1) {
    const { k, complement } = modulusOfPeriodRatio(1 / ratio);
    return { k: complement, complement: k };
  }
  const nome = Math.exp(-Math.PI * ratio);
  let numerator = 1;
  let denominator = 1;
  for (let n = 1; n <= 5; n++) {
    numerator += nome ** (n * (n + 1));
    denominator += 2 * nome ** (n * n);
  }
  return modulusOf(4 * Math.exp((-Math.PI * ratio) / 2) * (numerator / denominator) ** 2);
}

/** The Landen sequence of moduli, which falls quadratically to 0, where cd is the cosine. */
function descendingModuli({ k, complement }: Modulus): number[] {
  const moduli: number[] = [];
  while (k > 1e-150 && moduli.length < 40) {
    k = (k / (1 + complement)) ** 2;
    complement = (2 * Math.sqrt(complement)) / (1 + complement);
    moduli.push(k);
  }
  return moduli;
}

/** cd(u·K, k). */
export function jacobiCd(u: Complex, modulus: Modulus): Complex {
  const [x, y] = [(u.re * Math.PI) / 2, (u.im * Math.PI) / 2];
  const cosine = complex(Math.cos(x) * Math.cosh(y), -Math.sin(x) * Math.sinh(y));
  return descendingModuli(modulus).reduceRight(
    (w, k) => div(scale(w, 1 + k), add(ONE, scale(mul(w, w), k))),
    cosine,
  );
}

/** The v for which sn(j·v·K, k) = j·y. */
export function inverseImaginarySn(y: number, modulus: Modulus): number {
  let previous = modulus.k;
  for (const k of descendingModuli(modulus)) {
    y = (2 * y) / ((1 + k) * (1 + Math.hypot(1, previous * y)));
    previous = k;
  }
  return (2 / Math.PI) * Math.asinh(y);
}
