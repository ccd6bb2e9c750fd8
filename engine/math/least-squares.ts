/** The regularisation, relative to a column's norm. Smaller singular values are damped. */
const RIDGE = 1e-13;

/**
 * The x that minimises |Σ x[k]·columns[k] − right|, by QR factorisation with Householder
 * reflections (Golub and Van Loan, Matrix Computations, 1996). Where the columns leave x
 * undetermined, ridge regularisation picks a small one.
 */
export function solveLeastSquares(
  columns: readonly Float64Array[],
  right: Float64Array,
): Float64Array {
  const [rows, count] = [right.length, columns.length];
  const norms = columns.map((column) => Math.sqrt(dot(column, column, 0, rows)) || 1);
  // Each column is scaled to unit norm, and gets one of the extra rows that hold the ridge.
  const augmented = [...columns, right].map((column, k) => {
    const extended = new Float64Array(rows + count);
    extended.set(k < count ? column.map((value) => value / norms[k]) : column);
    if (k < count) extended[rows + k] = RIDGE;
    return extended;
  });

  const diagonal = new Float64Array(count);
  for (let k = 0; k < count; k++) {
    const [reflector, end] = [augmented[k], rows + k + 1];
    diagonal[k] = Math.sqrt(dot(reflector, reflector, k, end)) * (reflector[k] > 0 ? -1 : 1);
    reflector[k] -= diagonal[k];
    for (const column of augmented.slice(k + 1)) {
      const share = dot(reflector, column, k, end) / (diagonal[k] * reflector[k]);
      for (let i = k; i < end; i++) column[i] += share * reflector[i];
    }
  }

  const x = augmented[count].slice(0, count);
  for (let k = count - 1; k >= 0; k--) {
    x[k] /= diagonal[k];
    for (let i = 0; i < k; i++) x[i] -= augmented[k][i] * x[k];
  }
  return x.map((value, k) => value / norms[k]);
}

function dot(x: Float64Array, y: Float64Array, from: number, to: number): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += x[i] * y[i];
  return sum;
}
