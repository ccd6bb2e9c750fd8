import type { NormalEquations } from './normal-equations.js';

/** The sum of the first `count` products. Four running sums let the processor overlap them. */
function dot(x: Float64Array, y: Float64Array, count: number): number {
  // prettier-ignore
  let a = 0, b = 0, c = 0, d = 0, k = 0;
  for (; k + 3 < count; k += 4) {
    a += x[k] * y[k];
    b += x[k + 1] * y[k + 1];
    c += x[k + 2] * y[k + 2];
    d += x[k + 3] * y[k + 3];
  }
  for (; k < count; k++) a += x[k] * y[k];
  return a + b + c + d;
}

/**
 * Cholesky's method, one row at a time. Unlike `solvePositive` it keeps its factor, so solving every
 * size in turn costs only twice as much as solving the last.
 */
export class GrowingSolver {
  private readonly rows: Float64Array[] = [];
  /** The right-hand side after forward substitution. */
  private readonly forward: number[] = [];

  constructor(private readonly equations: NormalEquations) {}

  /** Solves the first `size` equations. The result holds NaN if round-off prevents that. */
  solve(size: number): Float64Array {
    while (this.rows.length < size) this.addRow();
    const x = Float64Array.from(this.forward.slice(0, size));
    for (let i = size - 1; i >= 0; i--) {
      const row = this.rows[i];
      const value = (x[i] /= row[i]);
      for (let k = 0; k < i; k++) x[k] -= row[k] * value;
    }
    return x;
  }

  private addRow(): void {
    const { rows, forward, equations } = this;
    const i = rows.length;
    const row = equations.row(i);
    for (let j = 0; j < i; j++) row[j] = (row[j] - dot(row, rows[j], j)) / rows[j][j];
    row[i] = Math.sqrt(row[i] - dot(row, row, i));
    rows.push(row);
    forward.push((equations.right(i) - dot(row, Float64Array.from(forward), i)) / row[i]);
  }
}
