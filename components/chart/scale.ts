import { clamp } from '../../engine/math/clamp.js';
import { roundToDigits } from '../../engine/units/format.js';
import type { Range } from './types.js';

/** Browsers draw coordinates far beyond this wrongly or slowly. */
const FAR_PX = 1e5;

/** Maps an axis's values to pixels. */
export class Scale {
  private readonly start: number;
  private readonly span: number;

  constructor(
    readonly range: Range,
    readonly pixels: Range,
    readonly log = false,
  ) {
    this.start = this.linearise(range[0]);
    this.span = this.linearise(range[1]) - this.start;
  }

  get length(): number {
    return Math.abs(this.pixels[1] - this.pixels[0]);
  }

  /** Infinite values land far outside the plot. */
  toPixel(value: number): number {
    const { pixels } = this;
    const fraction = (this.linearise(value) - this.start) / this.span;
    return clamp(pixels[0] + fraction * (pixels[1] - pixels[0]), -FAR_PX, FAR_PX);
  }

  /** Values beyond the range land on its ends. */
  toPixelInside(value: number): number {
    return this.toPixel(clamp(value, ...this.range));
  }

  toValue(pixel: number): number {
    const [first, last] = this.pixels;
    const linear = this.start + ((pixel - first) / (last - first)) * this.span;
    return this.log ? 10 ** linear : linear;
  }

  contains(value: number): boolean {
    return (
      Math.abs(this.toPixel(value) - (this.pixels[0] + this.pixels[1]) / 2) <= this.length / 2 + 0.5
    );
  }

  /** The power of ten just under what one pixel is worth at `value`. */
  resolution(value: number): number {
    const perPixel = (this.span / this.length) * (this.log ? value * Math.LN10 : 1);
    return 10 ** Math.floor(Math.log10(perPixel));
  }

  /** Drops the digits that a pointer cannot have meant. */
  round(value: number): number {
    const step = this.resolution(value);
    return step > 0 ? roundToDigits(Math.round(value / step) * step, 15) : value;
  }

  private linearise(value: number): number {
    return this.log ? Math.log10(Math.max(value, Number.MIN_VALUE)) : value;
  }
}
