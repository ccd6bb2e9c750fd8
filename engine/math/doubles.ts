/**
 * A plain array of NaN for short-lived numbers. It is much quicker to allocate than a typed array,
 * and filling it with NaN makes the JavaScript engine store doubles from the start.
 */
export function doubles(length: number): number[] {
  return new Array<number>(length).fill(NaN);
}
