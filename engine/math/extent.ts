/** The lowest and the highest of the finite values, if there are any. */
export function extent(values: ArrayLike<number>): [lowest: number, highest: number] | undefined {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < lowest && value > -Infinity) lowest = value;
    if (value > highest && value < Infinity) highest = value;
  }
  return lowest <= highest ? [lowest, highest] : undefined;
}
