import { clamp } from '../../engine/entries/numbers.js';
import type { AxisSpec, Range } from './types.js';

/** A narrower span, relative to the values in it, has too few doubles to draw. */
const NARROWEST_RELATIVE_SPAN = 1e-12;
const NARROWEST_SPAN = 1e-15;
const WIDEST_RANGE: Range = [-1e18, 1e18];

function isDrawable([from, to]: Range): boolean {
  const size = Math.max(Math.abs(from), Math.abs(to));
  return to - from >= Math.max(size * NARROWEST_RELATIVE_SPAN, NARROWEST_SPAN) && size < Infinity;
}

/** What the user has done to one axis: zoomed, panned or locked it. */
export class AxisView {
  spec: AxisSpec = { title: '', auto: [0, 1] };
  /** The range on screen. */
  shown: Range = [0, 1];
  private chosen?: Range | undefined;
  private isLocked = false;

  get isZoomed(): boolean {
    return this.chosen !== undefined;
  }

  get locked(): boolean {
    return this.isLocked;
  }

  /** A locked axis ignores gestures, resets and changes of the data. */
  set locked(locked: boolean) {
    this.isLocked = locked;
    if (locked) this.chosen = this.shown;
  }

  /** Takes the axis's latest description. `hold` keeps the range still, as under a drag. */
  update(spec: AxisSpec, hold: boolean): void {
    const isSame = spec.title === this.spec.title && spec.unit === this.spec.unit;
    const hasSameLimits = String(spec.limits) === String(this.spec.limits);
    this.spec = spec;
    if (!isSame) this.isLocked = false;
    if (!isSame || (!hasSameLimits && !this.isLocked)) this.chosen = undefined;
    if (this.chosen && this.refusal(this.chosen)) this.chosen = undefined;
    if (hold && isSame) return;
    const [from, to] = spec.auto;
    const pad = Math.abs(from) / 10 || 1;
    const auto: Range = isDrawable(spec.auto) ? spec.auto : [from - pad, to + pad];
    this.shown = this.chosen ?? (isDrawable(auto) ? auto : [0, 1]);
  }

  /** Why a typed range cannot be shown, if it cannot. */
  refusal([from, to]: Range): 'order' | 'narrow' | 'limits' | undefined {
    const [lowest, highest] = this.spec.limits ?? WIDEST_RANGE;
    if (!(from < to)) return 'order';
    if (from < lowest || to > highest) return 'limits';
    return isDrawable([from, to]) ? undefined : 'narrow';
  }

  /** Shows a typed range, even on a locked axis. */
  show(range: Range): void {
    if (!this.refusal(range)) this.shown = this.chosen = range;
  }

  /** Follows a gesture as far as the limits allow, sliding along them. */
  move(range: Range): void {
    if (this.isLocked) return;
    const { log, limits = WIDEST_RANGE } = this.spec;
    const [from, to, lowest, highest] = [...range, ...limits].map((x) => (log ? Math.log(x) : x));
    const span = Math.min(to - from, highest - lowest);
    const start = clamp(from, lowest, highest - span);
    const restore = (x: number): number => clamp(log ? Math.exp(x) : x, ...limits);
    this.show([restore(start), restore(start + span)]);
  }

  reset(): void {
    if (!this.isLocked) this.chosen = undefined;
  }
}
