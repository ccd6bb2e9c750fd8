import { clamp, polar } from '../../../engine/entries/numbers.js';
import type { Complex } from '../../../engine/entries/numbers.js';
import { pathThrough } from '../../chart/line-path.js';
import type { Frame, Point, Range } from '../../chart/types.js';

const ARC_SEGMENTS = 180;

export const pixelsPerUnit = ({ x }: Frame): number => x.length / (x.range[1] - x.range[0]);

/** Unlike the scales, this does not clamp, so that the direction to a distant root stays true. */
export function pixelAt(frame: Frame, { re, im }: Complex): Point {
  const scale = pixelsPerUnit(frame);
  return {
    x: frame.left + (re - frame.x.range[0]) * scale,
    y: frame.bottom - (im - frame.y.range[0]) * scale,
  };
}

export function isInside({ left, top, right, bottom }: Frame, { x, y }: Point): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

export function keptInside({ left, top, right, bottom }: Frame, { x, y }: Point): Point {
  return { x: clamp(x, left, right), y: clamp(y, top, bottom) };
}

export const coordinates = ({ x, y }: Point): string => `${x.toFixed(2)} ${y.toFixed(2)}`;

/** The angles under which the plot is seen from the origin, unless it misses this circle. */
export function visibleAngles({ x, y }: Frame, radius: number): Range | undefined {
  const corners = x.range.flatMap((re) => y.range.map((im) => ({ re, im })));
  const nearest = Math.hypot(clamp(0, ...x.range), clamp(0, ...y.range));
  const furthest = Math.max(...corners.map(({ re, im }) => Math.hypot(re, im)));
  if (radius < nearest || radius > furthest) return undefined;
  if (nearest === 0) return [-Math.PI, Math.PI];
  const angles = corners.map(({ re, im }) =>
    x.range[1] < 0 ? Math.PI + Math.atan(im / re) : Math.atan2(im, re),
  );
  return [Math.min(...angles), Math.max(...angles)];
}

/** The visible part of a circle about the origin. An SVG circle is not exact under a deep zoom. */
export function arcPath(frame: Frame, radius: number): string {
  const angles = visibleAngles(frame, radius);
  if (!angles) return '';
  const step = (angles[1] - angles[0]) / ARC_SEGMENTS;
  const points = Array.from({ length: ARC_SEGMENTS + 1 }, (_, k) =>
    pixelAt(frame, polar(radius, angles[0] + k * step)),
  );
  return pathThrough(points);
}

/** The part of a straight line that lies in the plot, by Liang–Barsky clipping. */
export function segmentPath(frame: Frame, from: Complex, to: Complex): string {
  const [start, end] = [pixelAt(frame, from), pixelAt(frame, to)];
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  let [enter, leave] = [0, 1];
  for (const [rate, room] of [
    [-dx, start.x - frame.left],
    [dx, frame.right - start.x],
    [-dy, start.y - frame.top],
    [dy, frame.bottom - start.y],
  ]) {
    if (rate < 0) enter = Math.max(enter, room / rate);
    else if (rate > 0) leave = Math.min(leave, room / rate);
    else if (room < 0) return '';
  }
  const at = (t: number): Point => ({ x: start.x + t * dx, y: start.y + t * dy });
  return enter < leave ? pathThrough([at(enter), at(leave)]) : '';
}

/** Two frames with the same key put every root on the same pixel. */
export function frameKey({ x, y }: Frame): string {
  return [x.range, x.pixels, y.range, y.pixels].join();
}
