/** A point e^(jω) of the unit circle. Half angles keep their digits near 0 Hz and fs/2. */
export interface CirclePoint {
  /** Frequency as a fraction of fs, from −0.5 to 0.5. */
  readonly cycles: number;
  /** Radians per sample. */
  readonly omega: number;
  /** cos(ω/2). */
  readonly halfCos: number;
  /** sin(ω/2). */
  readonly halfSin: number;
}

export function circlePoint(fractionOfFs: number): CirclePoint {
  const cycles =
    Math.abs(fractionOfFs) <= 0.5 ? fractionOfFs : fractionOfFs - Math.round(fractionOfFs);
  return {
    cycles,
    omega: 2 * Math.PI * cycles,
    halfCos: Math.sin(Math.PI * (0.5 - Math.abs(cycles))),
    halfSin: Math.sin(Math.PI * cycles),
  };
}
