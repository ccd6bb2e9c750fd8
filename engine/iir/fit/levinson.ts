/**
 * Levinson's recursion for the symmetric Toeplitz matrix whose first row is `row`. If rounding
 * makes the matrix look indefinite, it stops at the order reached and leaves the rest 0.
 * @returns `solution` solves matrix·x = right. `predictor` solves matrix·x = (residual, 0, 0, …)
 * with x[0] = 1, and as a polynomial it has all of its roots inside the unit circle.
 */
export function levinson(
  row: Float64Array,
  right: Float64Array = new Float64Array(row.length),
): { solution: Float64Array; predictor: Float64Array; residual: number } {
  const [solution, predictor] = [new Float64Array(row.length), new Float64Array(row.length)];
  let residual = row[0];
  [predictor[0], solution[0]] = [1, right[0] / residual];
  for (let order = 1; order < row.length; order++) {
    let [predicted, reached] = [0, 0];
    for (let k = 0; k < order; k++) {
      predicted += predictor[k] * row[order - k];
      reached += solution[k] * row[order - k];
    }
    const reflection = -predicted / residual;
    if (!(Math.abs(reflection) < 1)) break;
    for (let low = 0, high = order; low <= high; low++, high--) {
      const atLow = predictor[low];
      predictor[low] += reflection * predictor[high];
      if (low < high) predictor[high] += reflection * atLow;
    }
    residual *= 1 - reflection * reflection;
    const correction = (right[order] - reached) / residual;
    for (let k = 0; k <= order; k++) solution[k] += correction * predictor[order - k];
  }
  return { solution, predictor, residual };
}
