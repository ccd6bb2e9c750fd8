import { scaleLinear, scaleLog } from 'd3-scale';
import type { ScaleContinuousNumeric } from 'd3-scale';
import { clamp, roundToDigits } from '../../engine/entries/numbers.js';
import type { Range } from './types.js';

/** Browsers draw coordinates far beyond this wrongly or slowly. */
const FAR_PX = 1e5;
/** Stands in for infinity, which d3's interpolation would turn into NaN. */
const FAR_VALUE = 1e200;

/** Maps an axis's values to pixels. `range` is in the axis's unit, and is what d3 calls the domain. */
export class Scale {
  private readonly mapping: ScaleContinuousNumeric<number, number, number>;

  constructor(
    readonly range: Range,
    readonly pixels: Range,
    readonly log = false,
  ) {
    const domain = range.map((end) => this.mappable(end));
    this.mapping = (log ? scaleLog(domain, pixels) : scaleLinear(domain, pixels)).unknown(NaN);
  }

  get length(): number {
    return Math.abs(this.pixels[1] - this.pixels[0]);
  }

  /** Infinite values land far outside the plot. */
  toPixel(value: number): number {
    return clamp(this.mapping(this.mappable(value)), -FAR_PX, FAR_PX);
  }

  /** Values beyond the range land on its ends. */
  toPixelInside(value: number): number {
    return this.toPixel(clamp(value, ...this.range));
  }

  toValue(pixel: number): number {
    return this.mapping.invert(pixel);
  }

  /** Whether the value is on the axis, or within half a pixel of it. */
  contains(value: number): boolean {
    return (
      Math.abs(this.toPixel(value) - (this.pixels[0] + this.pixels[1]) / 2) <= this.length / 2 + 0.5
    );
  }

  /** The power of ten just under what one pixel is worth at `value`. */
  resolution(value: number): number {
    const [from, to] = this.range;
    const span = this.log ? value * Math.log(to / from) : to - from;
    return 10 ** Math.floor(Math.log10(span / this.length));
  }

  /** Rounds a value to what one pixel resolves. */
  round(value: number): number {
    const step = this.resolution(value);
    return step > 0 ? roundToDigits(Math.round(value / step) * step, 15) : value;
  }

  private mappable(value: number): number {
    return clamp(value, this.log ? Number.MIN_VALUE : -FAR_VALUE, FAR_VALUE);
  }
}
