import type { CsvColumn } from '../../engine/entries/files.js';
import type { Scale } from './scale.js';

export type Range = readonly [from: number, to: number];
export type AxisName = 'x' | 'y' | 'y2';

export interface AxisSpec {
  /** With `unit`, it identifies the axis: when either changes, zoom and lock are dropped. */
  readonly title: string;
  /** `Hz` and `s` take SI prefixes, and `°` ticks at multiples of 45. */
  readonly unit?: string;
  /** What is shown until the user zooms. */
  readonly auto: Range;
  /** Zooming and panning stay within these. */
  readonly limits?: Range;
  readonly log?: boolean;
  /** Zoom and pan only over the axis itself, so that it keeps fitting the data otherwise. */
  readonly keepsFitting?: boolean;
}

export type TraceColour = 'trace-1' | 'trace-2' | 'trace-3' | 'trace-4' | 'muted' | 'danger';

/**
 * A line through points in axis units, ascending in x. NaN makes a gap. Its path is worked out again
 * only when `x` or `y` is another array, so do not change them in place.
 */
export interface Trace {
  /** For the legend and exported data. A trace without one is in neither. */
  readonly name?: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly colour: TraceColour;
  readonly style?: 'solid' | 'thin' | 'thick' | 'dashed' | 'dotted' | 'stem';
  readonly axis?: 'y' | 'y2';
}

/** The part of the x axis that is on screen, and how finely it can be drawn. */
export interface XView {
  readonly from: number;
  readonly to: number;
  readonly log: boolean;
  readonly columns: number;
}

export interface Plot {
  readonly y: AxisSpec;
  readonly y2?: AxisSpec | undefined;
  /** Later ones are drawn on top. */
  readonly traces: readonly Trace[];
}

/** Pixels in the chart's SVG. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The plot area and its scales, for drawing in. */
export interface Frame extends Box {
  readonly x: Scale;
  readonly y: Scale;
  readonly y2?: Scale | undefined;
}

/** In axis units. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface ReadoutRow {
  readonly label: string;
  readonly value: string;
  readonly colour?: TraceColour;
  /** Puts a dot at this height, on the cursor unless `x` is given. */
  readonly dot?: { readonly x?: number; readonly y: number; readonly axis?: 'y' | 'y2' };
}

export interface ChartSpec {
  /** Names the chart for screen readers and exported files. */
  readonly label: string;
  /** Tells screen readers what is plotted. */
  readonly description?: string;
  readonly x: AxisSpec;
  readonly plot: (view: XView) => Plot;
  /** One unit is equally long on both axes. The cursor is then a point, not a line. */
  readonly equalAspect?: boolean;
  /** The data changes in every frame, so the lines are drawn in the quickest way that looks right. */
  readonly isRough?: boolean;
  /** SVG under the traces, clipped to the plot. */
  readonly underlay?: (frame: Frame) => unknown;
  /** SVG over the traces, not clipped. Mark what can be dragged with `data-handle`. */
  readonly overlay?: (frame: Frame) => unknown;
  readonly readout?: (at: Point) => readonly ReadoutRow[];
  /** What is saved as CSV in place of the named traces, given the visible range of x. */
  readonly table?: (visible: Range) => readonly CsvColumn[];
  /** Controls before the legend. */
  readonly lead?: unknown;
  /** Buttons before the chart's own. */
  readonly tools?: unknown;
  /** The wheel zooms without Ctrl or focus. */
  readonly wheelZoom?: boolean;
  /** The cursor moved, or left. */
  readonly onPoint?: (at: Point | undefined) => void;
  /** A click or tap on the plot that was neither a pan nor on a handle. */
  readonly onClick?: (at: Point, event: MouseEvent) => void;
  /** Replaces aligning the grid. */
  readonly onDoubleClick?: (at: Point) => void;
}
