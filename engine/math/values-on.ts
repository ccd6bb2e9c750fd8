/** `grid.map(valueAt)`, which for a typed array takes several times as long. */
export function valuesOn(grid: Float64Array, valueAt: (at: number) => number): Float64Array {
  const values = new Float64Array(grid.length);
  for (let i = 0; i < grid.length; i++) values[i] = valueAt(grid[i]);
  return values;
}
