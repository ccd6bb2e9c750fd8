import { formatNumber } from '../units/format.js';
import { Refusal } from './faults.js';
import {
  checkSize,
  describe,
  elementAt,
  elementsOf,
  fromElements,
  isScalar,
  isVector,
} from './values.js';
import type { Matrix } from './values.js';

/** Positions from 0, or `:`. */
export type Index = Matrix | 'all';

interface Selection {
  /** The positions of the selected elements in the matrix's `re` and `im`. */
  readonly offsets: readonly number[];
  readonly rows: number;
  readonly columns: number;
}

function positionsOf(index: Index, size: number, noun: string): readonly number[] {
  if (index === 'all') return Array.from({ length: size }, (_, k) => k);
  if (index.im)
    throw new Refusal('an index must be real. If i is meant as a counter, set it first.');
  const wrong = index.re.find((at) => !Number.isInteger(at) || at < 0 || at >= size);
  if (wrong === undefined) return index.re;
  const range = size > 0 ? `Use a whole number from 0 to ${size - 1}.` : 'It is empty.';
  throw new Refusal(`there is no ${noun} ${formatNumber(wrong, 15)}. ${range}`);
}

function select(matrix: Matrix, indices: readonly Index[]): Selection {
  if (indices.length === 1) {
    const offsets = positionsOf(indices[0], matrix.re.length, 'element');
    const isRow = matrix.rows === 1 && matrix.columns > 1 && indices[0] !== 'all';
    return { offsets, rows: isRow ? 1 : offsets.length, columns: isRow ? offsets.length : 1 };
  }
  if (indices.length !== 2) throw new Refusal('give one index, or a row and a column.');
  const rows = positionsOf(indices[0], matrix.rows, 'row');
  const columns = positionsOf(indices[1], matrix.columns, 'column');
  checkSize(rows.length * columns.length);
  const offsets = columns.flatMap((column) => rows.map((row) => column * matrix.rows + row));
  return { offsets, rows: rows.length, columns: columns.length };
}

export function readElements(matrix: Matrix, indices: readonly Index[]): Matrix {
  const { offsets, rows, columns } = select(matrix, indices);
  return fromElements(
    offsets.map((offset) => elementAt(matrix, offset)),
    rows,
    columns,
  );
}

/** A copy of the matrix with `value` written at the indices, and the number of elements written. */
export function withElements(
  matrix: Matrix,
  indices: readonly Index[],
  value: Matrix,
): [Matrix, number] {
  const { offsets, rows, columns } = select(matrix, indices);
  const isLine = (rows === 1 || columns === 1) && isVector(value);
  const fits = value.re.length === offsets.length && (isLine || value.rows === rows);
  if (!fits && !isScalar(value)) {
    throw new Refusal(
      `${describe(value)} does not fit ${rows} × ${columns} elements. Make them the same size.`,
    );
  }
  const elements = elementsOf(matrix);
  offsets.forEach((offset, k) => (elements[offset] = elementAt(value, fits ? k : 0)));
  return [fromElements(elements, matrix.rows, matrix.columns), offsets.length];
}
