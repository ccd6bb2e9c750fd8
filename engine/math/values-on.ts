/** The same as `grid.map(valueAt)`, but several times faster for a typed array. */
export function valuesOn(grid: Float64Array, valueAt: (at: number) => number): Float64Array {
  const values = new Float64Array(grid.length);
  for (let i = 0; i < grid.length; i++) values[i] = valueAt(grid[i]);
  return values;
}
