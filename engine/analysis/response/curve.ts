import { extent } from '../../math/extent.js';
import { refinePeak } from '../../math/maximise.js';
import type { Peak } from '../../math/maximise.js';
import { valuesOn } from '../../math/values-on.js';
import type { Cascade } from '../../response/cascade.js';
import { searchGrid } from '../../response/search-grid.js';
import { descendNotch } from './descend-notch.js';

/** A frequency range in Hz, and how many columns of pixels it is drawn in. */
export interface CurveView {
  readonly from: number;
  readonly to: number;
  readonly log: boolean;
  readonly columns: number;
  /** The curve is in motion, so a lobe that is narrower than a column need not show. */
  readonly isRough?: boolean | undefined;
}

export interface Curve {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** A peak is refined until it is known to this fraction of the curve's visible height. */
const PEAK_TOLERANCE = 1e-4;
const ROUGH_PEAK_TOLERANCE = 2e-3;
const ROUGH_POINTS_PER_LOBE = 2;

/**
 * Samples `valueAt` (of a fraction of fs) over the visible range: at every column, and around every
 * root. Each column keeps its lowest and highest value, so nothing narrow falls between pixels.
 *
 * @param floorDb Given for a curve in dB, whose peaks and notches are then refined to their true
 * levels. A notch is followed no lower than this level.
 */
export function sampleCurve(
  cascade: Cascade,
  valueAt: (cycles: number) => number,
  fs: number,
  view: CurveView,
  floorDb?: number,
): Curve {
  const edges = columnEdges(view, fs);
  const roughPoints = floorDb === undefined ? 0 : ROUGH_POINTS_PER_LOBE;
  const search = searchGrid(
    cascade,
    edges[0],
    edges[view.columns],
    view.isRough ? roughPoints : undefined,
  );
  const grid = merged(edges, search);
  const values = valuesOn(grid, valueAt);
  const [bottom, top] = extent(values) ?? [0, 0];
  const tolerance =
    (view.isRough ? ROUGH_PEAK_TOLERANCE : PEAK_TOLERANCE) * Math.min(top - bottom, 100);
  const sample = (i: number): Peak => ({ at: grid[i], value: values[i] });
  const refine = (i: number, sign: number, floor: number): Peak => {
    const bracket = [sample(i - 1), sample(i), sample(i + 1)] as const;
    return sign > 0
      ? refinePeak(valueAt, bracket, tolerance)
      : descendNotch(valueAt, bracket, tolerance, floor);
  };

  const points = new Points();
  pickColumns(edges, grid, values, (i, sign) => {
    if (floorDb === undefined || !isTurn(values, i, sign) || values[i] <= floorDb) {
      return points.add(grid[i], values[i]);
    }
    const { at, value } = refine(i, sign, floorDb);
    points.add(at, value);
  });
  return {
    x: valuesOn(new Float64Array(points.x), (at) => at * fs),
    y: new Float64Array(points.y),
  };
}

class Points {
  readonly x: number[] = [];
  readonly y: number[] = [];

  /** Keeps the points in order, since a refined peak may lie in a neighbouring column. */
  add(at: number, value: number): void {
    const { x, y } = this;
    let place = x.length;
    while (place > 0 && x[place - 1] > at) place--;
    if (place > 0 && x[place - 1] === at) return;
    for (let i = x.length; i > place; i--) {
      x[i] = x[i - 1];
      y[i] = y[i - 1];
    }
    x[place] = at;
    y[place] = value;
  }
}

function isTurn(values: Float64Array, i: number, sign: number): boolean {
  if (i === 0 || i === values.length - 1) return false;
  return sign * values[i] > sign * values[i - 1] && sign * values[i] >= sign * values[i + 1];
}

/** Picks each column's first point with the sign 0, its lowest with −1 and its highest with 1. */
function pickColumns(
  edges: Float64Array,
  grid: Float64Array,
  values: Float64Array,
  pick: (index: number, sign: number) => void,
): void {
  for (let column = 1, i = 0; i < grid.length; column++) {
    let lowest = i;
    let highest = i;
    pick(i, 0);
    for (i++; i < grid.length && grid[i] < edges[column]; i++) {
      if (values[i] < values[lowest]) lowest = i;
      if (values[i] > values[highest]) highest = i;
    }
    pick(lowest, -1);
    pick(highest, 1);
  }
}

function columnEdges(view: CurveView, fs: number): Float64Array {
  const { log, columns } = view;
  const from = view.from / fs;
  const to = view.to / fs;
  const edges = new Float64Array(columns + 1).fill(to);
  for (let i = 0; i < columns; i++) {
    edges[i] = log ? from * (to / from) ** (i / columns) : from + (to - from) * (i / columns);
  }
  return edges;
}

/** Two ascending lists as one, without repeats. */
function merged(first: Float64Array, second: Float64Array): Float64Array {
  const both = new Float64Array(first.length + second.length);
  let count = 0;
  for (let i = 0, k = 0; i < first.length || k < second.length;) {
    const isFirst = k === second.length || (i < first.length && first[i] <= second[k]);
    const next = isFirst ? first[i++] : second[k++];
    if (count === 0 || next > both[count - 1]) both[count++] = next;
  }
  return both.subarray(0, count);
}
