import { clamp } from '../../engine/math/clamp.js';
import type { Scale } from './scale.js';
import type { Trace } from './types.js';

/** A quarter of a dot in an export at 600 dpi. */
const TOLERANCE_PX = 0.04;
/** Not seen in a curve that moves. */
const ROUGH_TOLERANCE_PX = 0.2;

export interface Line {
  readonly path: string;
  /** How far it rises and falls within the plot, in all. */
  readonly travelPx: number;
}

/**
 * A trace as path data, without the points that a straight line passes through anyway. Parsing,
 * measuring and stroking a path all take time by the point. NaN makes a gap.
 */
export function linePath(
  { x, y }: Pick<Trace, 'x' | 'y'>,
  xScale: Scale,
  yScale: Scale,
  isRough = false,
): Line {
  const tolerance = isRough ? ROUGH_TOLERANCE_PX : TOLERANCE_PX;
  const [bottom, top] = yScale.pixels;
  let path = '';
  // `run` counts the corners since the last gap. The slopes from `least` to `most` lead from the
  // last corner past every point since.
  // prettier-ignore
  let travelPx = 0, run = 0, cornerX = NaN, cornerY = NaN, lastX = NaN, lastY = NaN, least = 0, most = 0;
  for (let i = 0; i <= y.length; i++) {
    const nextX = i < y.length ? xScale.toPixel(x[i]) : NaN;
    const nextY = i < y.length && !Number.isNaN(y[i]) ? yScale.toPixel(y[i]) : NaN;
    const slope = (nextY - cornerY) / (nextX - cornerX);
    if (!(nextX > lastX && slope >= least && slope <= most)) {
      if (!Number.isNaN(lastY)) {
        path += `${run++ ? 'L' : 'M'}${Math.round(100 * lastX) / 100},${Math.round(100 * lastY) / 100}`;
        travelPx += Math.abs(clamp(lastY, top, bottom) - clamp(cornerY, top, bottom)) || 0;
      }
      if (Number.isNaN(nextY)) {
        // Closed, a lone point is drawn as its cap.
        if (run === 1) path += 'Z';
        run = 0;
      }
      cornerX = lastX;
      cornerY = lastY;
      least = -Infinity;
      most = Infinity;
    }
    const across = nextX > cornerX ? nextX - cornerX : NaN;
    least = Math.max(least, (nextY - cornerY - tolerance) / across);
    most = Math.min(most, (nextY - cornerY + tolerance) / across);
    lastX = nextX;
    lastY = nextY;
  }
  return { path, travelPx };
}
