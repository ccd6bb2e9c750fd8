import type { Segment } from './target.js';

/**
 * A candidate for a peak of the error: a frequency, and a lower point on each side of it. Reference
 * points use this class too, and its fields start as NaN, so that the JavaScript engine sees one
 * object layout of doubles and keeps the exchange's loops optimised.
 */
export class Bracket {
  omega = NaN;
  /** The deviation from the segment's centre in the direction of `sign`. It is 1 at the limit. */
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

  /** Shrinks the bracket, given the height at a new frequency between its ends. */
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
