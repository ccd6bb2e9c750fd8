/** A list for numbers that are soon dropped. It is made and freed far quicker than a typed array. */
export function doubles(length: number): number[] {
  return new Array<number>(length).fill(NaN);
}
