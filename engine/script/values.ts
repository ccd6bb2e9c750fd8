import type { Section } from '../design/types.js';
import type { AnalogFilter } from '../iir/analog/discretise.js';
import { complex } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import type { Polynomial } from '../math/polynomial.js';
import { Refusal } from './faults.js';
import { MAX_ELEMENTS } from './limits.js';

/** The elements are stored column by column. A number is 1 × 1. `im` is absent if all are real. */
export interface Matrix extends Polynomial {
  readonly kind: 'matrix';
  readonly rows: number;
  readonly columns: number;
}

export interface Text {
  readonly kind: 'text';
  readonly text: string;
}

/** gain · numerator / denominator, and the sections that they were multiplied out from. */
export interface DigitalFilter {
  readonly kind: 'digital';
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
  readonly gain: number;
  readonly sections: readonly Section[];
  /** The frequencies in Hz that it was designed from, which `ShowH2DM` draws. */
  readonly edges: readonly number[];
}

export interface Analog extends AnalogFilter {
  readonly kind: 'analog';
  readonly gain: number;
}

export type Value = Matrix | Text | DigitalFilter | Analog;

export function checkSize(count: number): void {
  if (count <= MAX_ELEMENTS) return;
  throw new Refusal(`this makes ${count} elements, and the limit is ${MAX_ELEMENTS}. Use fewer.`);
}

/** Checks the elements and makes a matrix of them: a column, unless another shape is given. */
export function matrixOf({ re, im }: Polynomial, rows = re.length, columns = 1): Matrix {
  checkSize(re.length);
  if (!re.every(Number.isFinite) || im?.every(Number.isFinite) === false) {
    throw new Refusal(
      'the result is not a finite number. Look for a division by 0, the logarithm of 0 or an overflow.',
    );
  }
  return { kind: 'matrix', rows, columns, re, im: im?.some(Boolean) ? im : undefined };
}

export function polynomialOf(elements: readonly Complex[]): Polynomial {
  // Adding 0 turns −0 into 0, which would otherwise pick the far side of a branch cut.
  return { re: elements.map(({ re }) => re + 0), im: elements.map(({ im }) => im + 0) };
}

export function fromElements(
  elements: readonly Complex[],
  rows?: number,
  columns?: number,
): Matrix {
  return matrixOf(polynomialOf(elements), rows, columns);
}

export const scalar = (re: number, im = 0): Matrix => fromElements([complex(re, im)]);
export const isScalar = ({ re }: Matrix): boolean => re.length === 1;
export const isVector = ({ rows, columns }: Matrix): boolean => rows <= 1 || columns <= 1;
export const elementAt = ({ re, im }: Polynomial, k: number): Complex => complex(re[k], im?.[k]);

export function elementsOf(values: Polynomial): Complex[] {
  return values.re.map((_, k) => elementAt(values, k));
}

export function mapElements(matrix: Matrix, change: (element: Complex) => Complex): Matrix {
  return fromElements(elementsOf(matrix).map(change), matrix.rows, matrix.columns);
}

/** The values as a row if `model` is a row, and otherwise as a column. */
export function orientedLike(model: Matrix, values: Polynomial): Matrix {
  const isRow = model.rows === 1 && model.columns > 1;
  return isRow ? matrixOf(values, 1, values.re.length) : matrixOf(values);
}

export function describe(value: Value): string {
  if (value.kind === 'text') return 'a string';
  if (value.kind === 'analog') return 'an analog filter';
  if (value.kind !== 'matrix') {
    const order = Math.max(value.numerator.re.length, value.denominator.re.length) - 1;
    return `a filter object (${value.denominator.re.length > 1 ? 'IIR' : 'FIR'}, order ${order})`;
  }
  const { rows, columns, im } = value;
  if (isScalar(value)) return im ? 'a complex number' : 'a number';
  const shape =
    columns === 1
      ? `column of ${rows}`
      : rows === 1
        ? `row of ${columns}`
        : `${rows} × ${columns} matrix`;
  return `a ${im ? 'complex ' : ''}${shape}`;
}

export function asMatrix(value: Value): Matrix {
  if (value.kind === 'matrix') return value;
  const hint =
    value.kind === 'text' ? 'Remove the quotes.' : 'Read it with getnum, getden or getgain.';
  throw new Refusal(`numbers are needed here, not ${describe(value)}. ${hint}`);
}

export function asReal(value: Value): number {
  const matrix = asMatrix(value);
  if (isScalar(matrix) && !matrix.im) return matrix.re[0];
  throw new Refusal(`one real number is needed here, not ${describe(value)}.`);
}

/** From `first` in steps, up to and including `last` where a step lands on it within round-off. */
export function series(first: number, step: number, last: number): Polynomial {
  if (step === 0) throw new Refusal('the step must not be 0.');
  const slack = (4 * Number.EPSILON * Math.max(Math.abs(first), Math.abs(last))) / Math.abs(step);
  const count = Math.max(Math.floor((last - first) / step + Math.min(slack, 0.25)) + 1, 0);
  checkSize(count);
  const notPast = step > 0 ? Math.min : Math.max;
  return { re: Array.from({ length: count }, (_, k) => notPast(first + k * step, last)) };
}
