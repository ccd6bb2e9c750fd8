export function movingAverageTaps(length: number): number[] {
  return new Array<number>(length).fill(1 / length);
}
