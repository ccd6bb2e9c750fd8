import { abs, complex, mul, polar } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { fft, nextPowerOfTwo } from '../math/fft.js';
import { compensatedHorner, horner } from '../math/horner.js';
import type { Polynomial } from '../math/polynomial.js';
import { quadraticTerms } from './biquad-table.js';
import type { CirclePoint } from './circle-point.js';

/** Σ c[k]·e^(−jω(k − N/2)): a polynomial of degree N on the unit circle, less its mean delay. */
export type CentredValue = (point: CirclePoint) => Complex;

const LONGEST_FOR_HORNER = 48;
/** Covers every IIR filter multiplied out into one section. */
const LONGEST_FOR_COMPENSATION = 256;
/** Below this fraction of Σ|c|, plain arithmetic has lost half its digits. */
const CANCELLED = 1e-7;
const OVERSAMPLING = 16;
/** With the oversampling, leaves an interpolation error near 2e-15 of the largest value. */
const STENCIL = 14;
const STENCIL_WEIGHTS = [1];
for (let k = 1; k < STENCIL; k++) STENCIL_WEIGHTS[k] = (STENCIL_WEIGHTS[k - 1] * (k - STENCIL)) / k;

export function centredValue(polynomial: Polynomial): CentredValue {
  const { re, im } = polynomial;
  if (!im && re.length <= 3) return closedForm(re);

  const plain =
    re.length > LONGEST_FOR_HORNER ? interpolated(polynomial) : bySum(horner, polynomial);
  if (re.length > LONGEST_FOR_COMPENSATION) return plain;
  const careful = bySum(compensatedHorner, polynomial);
  const floor = CANCELLED * re.reduce((sum, value, k) => sum + abs(complex(value, im?.[k])), 0);
  return (point) => {
    const value = plain(point);
    return Math.abs(value.re) + Math.abs(value.im) > floor ? value : careful(point);
  };
}

function closedForm(coefficients: readonly number[]): CentredValue {
  const [c0, c1] = coefficients;
  if (coefficients.length === 1) return () => complex(c0);
  if (coefficients.length === 2) {
    return ({ halfCos, halfSin }) => complex((c0 + c1) * halfCos, (c0 - c1) * halfSin);
  }
  const [atZero, atNyquist, twiceOuter, twiceOdd] = quadraticTerms(coefficients);
  return ({ halfCos, halfSin }) =>
    complex(
      halfCos > Math.SQRT1_2
        ? atZero - twiceOuter * halfSin * halfSin
        : atNyquist + twiceOuter * halfCos * halfCos,
      twiceOdd * halfSin * halfCos,
    );
}

function bySum(sum: typeof horner, polynomial: Polynomial): CentredValue {
  const halfDegree = (polynomial.re.length - 1) / 2;
  return ({ omega, halfCos, halfSin }) => {
    const z = complex((halfCos - halfSin) * (halfCos + halfSin), 2 * halfSin * halfCos);
    return mul(sum(polynomial, z), polar(1, -omega * halfDegree));
  };
}

/** One oversampled FFT, then a cost per frequency that does not grow with the length. */
function interpolated({ re, im }: Polynomial): CentredValue {
  const size = nextPowerOfTwo(OVERSAMPLING * re.length);
  const middle = Math.floor((re.length - 1) / 2);
  const tableRe = new Float64Array(size);
  const tableIm = new Float64Array(size);
  re.forEach((value, k) => {
    tableRe[(k - middle) & (size - 1)] = value;
    tableIm[(k - middle) & (size - 1)] = im?.[k] ?? 0;
  });
  fft(tableRe, tableIm);

  const lookUp = (position: number): Complex => {
    const below = Math.floor(position);
    if (Math.abs(position - Math.round(position)) < 1e-200) {
      const exact = Math.round(position) & (size - 1);
      return complex(tableRe[exact], tableIm[exact]);
    }
    let sumRe = 0;
    let sumIm = 0;
    let total = 0;
    for (let k = 0, node = below - STENCIL / 2 + 1; k < STENCIL; k++, node++) {
      const weight = STENCIL_WEIGHTS[k] / (position - node);
      sumRe += weight * tableRe[node & (size - 1)];
      sumIm += weight * tableIm[node & (size - 1)];
      total += weight;
    }
    return complex(sumRe / total, sumIm / total);
  };
  if (re.length % 2 === 1) return ({ cycles }) => lookUp(cycles * size);
  return ({ cycles, halfCos, halfSin }) => mul(lookUp(cycles * size), complex(halfCos, halfSin));
}
