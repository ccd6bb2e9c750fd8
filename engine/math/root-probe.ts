import { add, complex, div, mul, ONE } from './complex.js';
import type { Complex } from './complex.js';
import { compensatedHorner, horner, productError } from './horner.js';
import type { Polynomial } from './polynomial.js';

/**
 * The value and slope of a polynomial p at a point z. All three fields share an unknown scale
 * factor, so only their ratios have a meaning.
 */
export interface Probe {
  readonly value: Complex;
  /** z·p′(z). */
  readonly slope: Complex;
  /** The round-off to be expected in `value`. */
  readonly noise: number;
}

export type Prober = (z: Complex) => Probe;

/** Outside the unit circle, this evaluates the reversed polynomial at 1/z to avoid overflow. */
function bothSides(polynomial: Polynomial, inside: (polynomial: Polynomial) => Prober): Prober {
  const degree = polynomial.re.length - 1;
  const forward = inside(polynomial);
  const reversed = inside({ re: polynomial.re.toReversed(), im: polynomial.im?.toReversed() });
  return (z) => {
    if (z.re * z.re + z.im * z.im <= 1) return forward(z);
    const { value, slope, noise } = reversed(div(ONE, z));
    return {
      value,
      slope: complex(degree * value.re - slope.re, degree * value.im - slope.im),
      noise,
    };
  };
}

function plainInside(polynomial: Polynomial): Prober {
  const re = Float64Array.from(polynomial.re);
  const im = polynomial.im ? Float64Array.from(polynomial.im) : new Float64Array(re.length);
  const sizes = re.map((value, k) => Math.abs(value) + Math.abs(im[k]));
  return (z) => sumTerms(re, im, sizes, z);
}

/** Horner's rule for the value, the derivative and a bound on the rounding error, in one pass. */
function sumTerms(re: Float64Array, im: Float64Array, sizes: Float64Array, z: Complex): Probe {
  const x = z.re;
  const y = z.im;
  const radius = Math.hypot(x, y);
  let valueRe = 0;
  let valueIm = 0;
  let slopeRe = 0;
  let slopeIm = 0;
  let size = 0;
  for (let k = 0; k < re.length; k++) {
    const nextSlopeRe = slopeRe * x + valueRe - slopeIm * y;
    slopeIm = slopeRe * y + valueIm + slopeIm * x;
    slopeRe = nextSlopeRe;
    const nextValueRe = valueRe * x + re[k] - valueIm * y;
    valueIm = valueRe * y + im[k] + valueIm * x;
    valueRe = nextValueRe;
    size = size * radius + sizes[k];
  }
  return {
    value: complex(valueRe, valueIm),
    slope: mul(z, complex(slopeRe, slopeIm)),
    noise: Number.EPSILON * size,
  };
}

function compensatedInside(polynomial: Polynomial): Prober {
  const weigh = (product: (x: number, y: number) => number): Polynomial => {
    const part = (values: readonly number[]): number[] =>
      values.map((value, k) => product(value, values.length - 1 - k));
    return { re: part(polynomial.re), im: polynomial.im && part(polynomial.im) };
  };
  const [weighted, weightedError] = [weigh((x, y) => x * y), weigh(productError)];
  const plain = plainInside(polynomial);
  return (z) => ({
    value: compensatedHorner(polynomial, z),
    slope: add(compensatedHorner(weighted, z), horner(weightedError, z)),
    noise: plain(z).noise * Number.EPSILON * polynomial.re.length,
  });
}

/** Evaluates in double precision. */
export const plainProber = (polynomial: Polynomial): Prober => bothSides(polynomial, plainInside);

/** Evaluates with about twice the precision, at about ten times the cost. */
export const compensatedProber = (polynomial: Polynomial): Prober =>
  bothSides(polynomial, compensatedInside);
