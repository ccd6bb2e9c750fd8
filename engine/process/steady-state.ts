import type { Section } from '../design/types.js';
import { abs, complex, div, mul, ONE, sub } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import type { Equation } from '../structures/types.js';

const ZERO = complex(0);

const total = (values: readonly number[] = []): number => values.reduce((sum, x) => sum + x, 0);

/** Whether A(1) is zero, to within the round-off of its sum. Such a section never settles. */
export function hasPoleAtZeroHz({ a, aIm = [] }: Section): boolean {
  const roundOff = Number.EPSILON * total([...a, ...aIm].map(Math.abs));
  return Math.hypot(total(a), total(aIm)) <= roundOff;
}

/**
 * The value at which each signal of a section stays while its input stays at `input`. Delays then
 * make no difference, so the equations become a linear system with one unknown each.
 * @param one The gain that stands for 1. In fixed point it is a power of two.
 */
export function steadyValues(
  equations: readonly Equation[],
  input: Complex,
  one = 1,
): Map<string, Complex> {
  const unknowns = equations.map(({ signal }) => signal);
  const rows = equations.map(({ signal, terms }) => {
    const gainFrom = (source: string): Complex => {
      const own = terms.filter((term) => term.signal === source);
      const gains = own.map(({ gain }) => gain ?? complex(one));
      return complex(
        total(gains.map(({ re }) => re)) / one,
        total(gains.map(({ im }) => im)) / one,
      );
    };
    const left = unknowns.map((other) => sub(other === signal ? ONE : ZERO, gainFrom(other)));
    return [...left, mul(gainFrom('x'), input)];
  });
  const values = solve(rows).map((value, k) => [unknowns[k], value] as const);
  return new Map([['x', input], ...values]);
}

/** Gauss-Jordan elimination with partial pivoting. Each row ends with its right-hand side. */
function solve(rows: Complex[][]): Complex[] {
  for (let k = 0; k < rows.length; k++) {
    for (let other = k + 1; other < rows.length; other++) {
      if (abs(rows[other][k]) > abs(rows[k][k])) [rows[k], rows[other]] = [rows[other], rows[k]];
    }
    const pivotRow = rows[k].map((value) => div(value, rows[k][k]));
    rows = rows.map((row, index) =>
      index === k ? pivotRow : row.map((value, at) => sub(value, mul(row[k], pivotRow[at]))),
    );
  }
  return rows.map((row) => row[rows.length]);
}
