import { line } from 'd3-shape';
import { clamp } from '../../engine/entries/numbers.js';
import type { Scale } from './scale.js';
import type { Point, Trace } from './types.js';

/** This is a quarter of a dot in an export at 600 dpi. */
const TOLERANCE_PX = 0.04;

export interface Line {
  readonly path: string;
  /** The sum of the line's rises and falls within the plot. */
  readonly travelPx: number;
}

const polyline = line<Point>()
  .x(({ x }) => x)
  .y(({ y }) => y)
  .defined(({ y }) => !Number.isNaN(y))
  .digits(2);

/** SVG path data for straight lines through these pixels. A y of NaN makes a gap. */
export const pathThrough = (pixels: readonly Point[]): string => polyline(pixels) ?? '';

/** Leaves out the points that lie within `TOLERANCE_PX` of the line through the remaining ones. */
function simplify(pixels: readonly Point[]): Point[] {
  const corners: Point[] = [];
  // A line from the last corner passes near every point since, if its slope is between these.
  let lowestSlope = -Infinity;
  let highestSlope = Infinity;
  pixels.forEach((point, i) => {
    const corner = corners.at(-1);
    const next = pixels.at(i + 1);
    if (corner && next && corner.x < point.x && point.x < next.x) {
      const run = point.x - corner.x;
      lowestSlope = Math.max(lowestSlope, (point.y - corner.y - TOLERANCE_PX) / run);
      highestSlope = Math.min(highestSlope, (point.y - corner.y + TOLERANCE_PX) / run);
      // Next to a gap one of the slopes is NaN, so the point is kept.
      const slope = (next.y - corner.y) / (next.x - corner.x);
      if (slope >= lowestSlope && slope <= highestSlope) return;
    }
    corners.push(point);
    lowestSlope = -Infinity;
    highestSlope = Infinity;
  });
  return corners;
}

function travelOf(pixels: readonly Point[], { pixels: [bottom, top] }: Scale): number {
  const heights = pixels.map(({ y }) => clamp(y, top, bottom));
  return heights.reduce((sum, height, i) => sum + (Math.abs(height - heights[i - 1]) || 0), 0);
}

/** A trace as a path. It is simplified, since a browser's time to draw it grows with its points. */
export function linePath({ x, y }: Pick<Trace, 'x' | 'y'>, xScale: Scale, yScale: Scale): Line {
  const pixels: Point[] = [];
  for (let i = 0; i < y.length; i++) {
    pixels.push({ x: xScale.toPixel(x[i]), y: yScale.toPixel(y[i]) });
  }
  const corners = simplify(pixels);
  return { path: pathThrough(corners), travelPx: travelOf(corners, yScale) };
}
