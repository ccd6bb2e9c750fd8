import { clamp } from '../../engine/entries/numbers.js';
import { followPointer, isOnHandle, pixelOf } from './drag.js';
import type { DragListener } from './drag.js';
import type { AxisName, ChartSpec, Point } from './types.js';
import type { Viewport } from './viewport.js';
import { attachZoom } from './zoom.js';

export const ZOOM_STEP = 2;
const KEY_CURSOR_PX = 8;
const KEY_PAN_PX = 40;

/** Right and up are positive. */
export const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};
const ZOOM_KEYS: Readonly<Record<string, number | undefined>> = {
  '+': ZOOM_STEP,
  '=': ZOOM_STEP,
  '-': 1 / ZOOM_STEP,
};

interface Target {
  readonly viewport: Viewport;
  readonly spec: ChartSpec;
  redraw(): void;
}

/** Turns mouse, touch and keys on a chart into changes of its viewport and cursor. */
export class ChartInput {
  isKeyboardCursor = false;
  private cursorPixel?: Point | undefined;
  private surface?: SVGSVGElement;
  private cancelDrag?: (() => void) | undefined;
  private movingAxes: AxisName[] = [];
  private isPressOnHandle = false;

  constructor(private readonly chart: Target) {}

  get holdsPointer(): boolean {
    return this.cancelDrag !== undefined;
  }

  /** In axis units, rounded to what a pixel resolves. */
  get cursor(): Point | undefined {
    return this.cursorPixel && this.valuesAt(this.cursorPixel);
  }

  attach(surface: SVGSVGElement): void {
    if (surface === this.surface) return;
    this.surface = surface;
    const { chart } = this;
    const point = (event: PointerEvent): void =>
      this.pointAt(this.holdsPointer || isOnHandle(event) ? undefined : pixelOf(surface, event));
    const onBackground =
      (act: (at: Point, event: MouseEvent) => void) =>
      (event: MouseEvent): void => {
        if (!this.isPressOnHandle) act(this.valuesAt(pixelOf(surface, event)), event);
      };

    surface.addEventListener('pointermove', point);
    surface.addEventListener('pointerdown', (event) => {
      this.isPressOnHandle = isOnHandle(event);
      point(event);
    });
    // Lifting a finger fires this too. The readout stays then, since the finger was covering it.
    surface.addEventListener(
      'pointerleave',
      ({ pointerType }) => pointerType === 'touch' || this.pointAt(),
    );
    surface.addEventListener('pointercancel', () => this.pointAt());
    surface.addEventListener('blur', () => this.pointAt());
    surface.addEventListener('keydown', (event) => this.onKeyDown(event));
    surface.addEventListener(
      'click',
      onBackground((at, event) => chart.spec.onClick?.(at, event)),
    );
    surface.addEventListener(
      'dblclick',
      onBackground((at) => {
        if (chart.spec.onDoubleClick) chart.spec.onDoubleClick(at);
        else chart.viewport.alignGrid();
        chart.redraw();
      }),
    );
    // Not every browser applies touch-action to shapes inside an SVG.
    surface.addEventListener('touchstart', (event) => isOnHandle(event) && event.preventDefault(), {
      passive: false,
    });

    attachZoom(surface, {
      takesWheel: () => chart.spec.wheelZoom === true || surface.matches(':focus-within'),
      started: (event) => {
        const pixel = event instanceof MouseEvent ? pixelOf(surface, event) : undefined;
        this.movingAxes = chart.viewport.axesAt(pixel);
      },
      moved: (movement) => {
        if (this.holdsPointer) return;
        chart.viewport.move(movement, this.movingAxes);
        chart.redraw();
      },
    });
  }

  /** Returns whether the press starts a drag. */
  drag(press: PointerEvent, listener: DragListener): boolean {
    if (!this.surface || press.button !== 0 || this.holdsPointer) return false;
    this.cancelDrag = followPointer(this.surface, press, {
      move: (by, event) => listener.move(by, event),
      end: (outcome) => {
        this.cancelDrag = undefined;
        listener.end(outcome);
        this.chart.redraw();
      },
    });
    this.chart.redraw();
    return true;
  }

  release(): void {
    this.cancelDrag?.();
    this.pointAt();
  }

  private valuesAt(pixel: Point): Point {
    const { x, y } = this.chart.viewport.layout.frame;
    return { x: clamp(x.round(x.toValue(pixel.x)), ...x.range), y: y.round(y.toValue(pixel.y)) };
  }

  private pointAt(pixel?: Point, byKeyboard = false): void {
    if (!pixel && !this.cursorPixel) return;
    const { left, top, right, bottom } = this.chart.viewport.layout.frame;
    const isInside =
      pixel && pixel.x >= left && pixel.x <= right && pixel.y >= top && pixel.y <= bottom;
    this.cursorPixel = isInside ? pixel : undefined;
    this.isKeyboardCursor = byKeyboard;
    this.chart.spec.onPoint?.(this.cursor);
    this.chart.redraw();
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const { viewport } = this.chart;
    const { left, top, right, bottom } = viewport.layout.frame;
    const [arrow, zoom] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
    if (arrow && event.shiftKey) {
      viewport.move({ k: 1, x: -arrow.x * KEY_PAN_PX, y: arrow.y * KEY_PAN_PX });
    } else if (arrow) {
      const from = this.cursorPixel ?? { x: (left + right) / 2, y: (top + bottom) / 2 };
      const x = clamp(from.x + arrow.x * KEY_CURSOR_PX, left, right);
      this.pointAt({ x, y: clamp(from.y - arrow.y * KEY_CURSOR_PX, top, bottom) }, true);
    } else if (zoom) viewport.zoomBy(zoom, this.cursorPixel);
    else if (event.key === '0' || event.key === 'Home') viewport.reset();
    else if (event.key === 'Escape' && this.cursorPixel) this.pointAt();
    else return;
    event.preventDefault();
    this.chart.redraw();
  }
}
