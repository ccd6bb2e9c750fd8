import { AxisView } from './axis-view.js';
import { layOut, widen } from './layout.js';
import type { Layout, Size } from './layout.js';
import { roundOutwards, roundStep } from './ticks.js';
import type { AxisName, ChartSpec, Plot, Point, Range } from './types.js';
import type { Movement } from './zoom.js';

const AXIS_NAMES = ['x', 'y', 'y2'] as const;

/** The part of the data that a chart shows, and the ways to change it. */
export class Viewport {
  readonly axes = { x: new AxisView(), y: new AxisView(), y2: new AxisView() };
  /** As last fitted. */
  layout!: Layout;
  private equalAspect = false;
  private layoutKey = '';

  get names(): AxisName[] {
    return AXIS_NAMES.filter((name) => this.layout.frame[name]);
  }

  get canReset(): boolean {
    return this.names.some((name) => this.axes[name].isZoomed && !this.axes[name].locked);
  }

  /** Asks for the plot of the visible range and lays it out. `hold` keeps the ranges still. */
  fit(spec: ChartSpec, size: Size, hold: boolean): Plot {
    const { x, y, y2 } = this.axes;
    x.update(spec.x, hold);
    const [from, to] = x.shown;
    const plot = spec.plot({ from, to, log: spec.x.log ?? false, columns: Math.ceil(size.width) });
    y.update(plot.y, hold);
    if (plot.y2) y2.update(plot.y2, hold);
    this.equalAspect = spec.equalAspect ?? false;
    this.layOut(size, plot.y2 !== undefined);
    if (this.equalAspect)
      [x.shown, y.shown] = [this.layout.frame.x.range, this.layout.frame.y.range];
    return plot;
  }

  /** Shows a range of which one end was typed. With equal axes, the other axis keeps the scale. */
  showTyped(name: AxisName, range: Range, end: number): void {
    const axis = this.axes[name];
    if (!this.equalAspect) return axis.show(range);
    const other = this.axes[name === 'x' ? 'y' : 'x'];
    const spanOf = ([from, to]: Range): number => to - from;
    const span = spanOf(axis.shown);
    if (other.locked) return axis.show([range[end] - end * span, range[end] + (1 - end) * span]);
    other.show(widen(other.shown, (spanOf(other.shown) * spanOf(range)) / span));
    axis.show(range);
  }

  /** The axes that a gesture at this pixel moves: over an axis's labels, that axis alone. */
  axesAt(pixel?: Point): AxisName[] {
    const { left, right, bottom, y2 } = this.layout.frame;
    if (pixel && !this.equalAspect) {
      if (pixel.y > bottom) return ['x'];
      if (pixel.x < left) return ['y'];
      if (pixel.x > right && y2) return ['y2'];
    }
    return this.names.filter((name) => !this.axes[name].spec.keepsFitting);
  }

  move({ k, x, y }: Movement, names = this.axesAt()): void {
    // Equal axes share their scale, so a lock on either holds it.
    if (this.equalAspect && k !== 1 && (this.axes.x.locked || this.axes.y.locked)) return;
    for (const name of names) {
      const scale = this.layout.frame[name];
      const shift = name === 'x' ? x : y;
      if (!scale || (k === 1 && shift === 0)) continue;
      const [first, last] = scale.pixels.map((pixel) => scale.toValue((pixel - shift) / k));
      this.axes[name].move([first, last]);
    }
    // Several movements may arrive before the next drawing.
    const { size, frame } = this.layout;
    this.layOut(size, frame.y2 !== undefined);
  }

  /** Zooms about a pixel, or the middle. */
  zoomBy(k: number, about?: Point): void {
    const { left, top, right, bottom } = this.layout.frame;
    const { x, y } = about ?? { x: (left + right) / 2, y: (top + bottom) / 2 };
    this.move({ k, x: x * (1 - k), y: y * (1 - k) });
  }

  reset(): void {
    for (const name of AXIS_NAMES) this.axes[name].reset();
  }

  /**
   * Moves each axis's ends onto its grid, which is counted from zero, and gives the right axis a
   * range whose round values share the left one's lines.
   */
  alignGrid(): void {
    const { ticks } = this.layout;
    for (const name of ['x', 'y'] as const) {
      const [axis, { step }] = [this.axes[name], ticks[name]];
      if (!step || axis.locked) continue;
      const [from, to] = roundOutwards(axis.shown, step);
      const [lowest, highest] = axis.spec.limits ?? [from, to];
      axis.show([Math.max(from, lowest), Math.min(to, highest)]);
    }
    const { y, y2 } = this.axes;
    if (!ticks.y2 || !ticks.y.step || y2.locked) return;
    const rows = Math.round((y.shown[1] - y.shown[0]) / ticks.y.step);
    const [from, to] = y2.shown;
    for (let step = roundStep((to - from) / rows, y2.spec.unit); rows > 1;) {
      const [start, end] = roundOutwards(y2.shown, step);
      if (end - start <= rows * step * (1 + 1e-9)) return y2.move([end - rows * step, end]);
      step = roundStep(step * 1.01, y2.spec.unit);
    }
  }

  /** Keeps the layout while nothing in it changes, so that the axes and paths are not made again. */
  private layOut(size: Size, hasY2: boolean): void {
    const axes = { ...this.axes, y2: hasY2 ? this.axes.y2 : undefined };
    const parts = Object.values(axes).map(
      (axis) => axis && [axis.shown, axis.locked, axis.spec.title, axis.spec.unit, axis.spec.log],
    );
    const key = JSON.stringify([size, this.equalAspect, parts]);
    if (key !== this.layoutKey) this.layout = layOut(size, axes, this.equalAspect);
    this.layoutKey = key;
  }
}
