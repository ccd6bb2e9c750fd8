import { abs, complex, mul, polar } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { compensatedHorner, horner } from '../math/horner.js';
import type { Polynomial } from '../math/polynomial.js';
import { quadraticTerms } from './biquad-table.js';
import type { CirclePoint } from './circle-point.js';
import { SpectrumTable } from './spectrum-table.js';

/** Σ c[k]·e^(−jω(k − N/2)): a polynomial of degree N on the unit circle, less its mean delay. */
export type CentredValue = (point: CirclePoint) => Complex;

/** A longer polynomial is quicker to read from a table. */
const LONGEST_FOR_HORNER = 48;
/** Up to this length, which any IIR in one section is within, a value that cancels is summed again. */
const LONGEST_FOR_COMPENSATION = 256;
/** Below this fraction of Σ|c|, plain arithmetic has lost half its digits. */
const CANCELLED = 1e-7;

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

function interpolated(polynomial: Polynomial): CentredValue {
  const table = new SpectrumTable(polynomial);
  if (polynomial.re.length % 2 === 1) return ({ cycles }) => table.at(cycles);
  return ({ cycles, halfCos, halfSin }) => mul(table.at(cycles), complex(halfCos, halfSin));
}
