import type { Segment } from './target.js';

/**
 * A frequency in a segment, with the error there and at two lower points beside it. Every point of
 * the exchange has this one shape, and starts with doubles, which keeps its loops compiled.
 */
export class Bracket {
  omega = NaN;
  /** The distance from the segment's centre, toward `sign`, as a multiple of what is allowed. */
  height = NaN;
  left = NaN;
  leftHeight = NaN;
  right = NaN;
  rightHeight = NaN;

  /** @param sign 1 at a maximum, −1 at a minimum. */
  constructor(
    readonly segment: Segment,
    omega: number,
    readonly sign = 1,
    height = 1,
  ) {
    this.omega = omega;
    this.height = height;
  }

  /** Takes in the height at a frequency between the ends. */
  narrow(omega: number, height: number): void {
    const isHigher = height > this.height;
    const endOmega = isHigher ? this.omega : omega;
    const endHeight = isHigher ? this.height : height;
    if (omega > this.omega === isHigher) {
      this.left = endOmega;
      this.leftHeight = endHeight;
    } else {
      this.right = endOmega;
      this.rightHeight = endHeight;
    }
    if (!isHigher) return;
    this.omega = omega;
    this.height = height;
  }
}
