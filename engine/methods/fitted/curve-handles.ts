import type { CurvePoint } from '../../design/types.js';
import { clamp } from '../../math/clamp.js';
import type { Handle } from '../types.js';

/** Enough for a third-octave equaliser. More would overlap on a chart. */
const MOST_HANDLES = 32;
/** A drag keeps a point this fraction of a neighbour's frequency away from it. */
const LEAST_GAP = 0.01;

/** A handle for each point, or for evenly chosen ones of a long list. Points cannot cross. */
export function pointHandles(
  points: readonly CurvePoint[],
  fs: number,
): Handle<{ points: readonly CurvePoint[] }>[] {
  const count = Math.min(points.length, MOST_HANDLES);
  return Array.from({ length: count }, (_, place) => {
    const k = Math.round((place * (points.length - 1)) / (count - 1));
    const [hz, db] = points[k];
    const lowest = k === 0 ? 0 : points[k - 1][0] * (1 + LEAST_GAP) || LEAST_GAP * hz;
    const highest = k === points.length - 1 ? fs / 2 : points[k + 1][0] * (1 - LEAST_GAP);
    return {
      label: `Point ${k + 1}`,
      hz,
      db,
      atFrequency: (to) => ({
        points: points.with(k, [clamp(to, Math.min(lowest, hz), Math.max(highest, hz)), db]),
      }),
      atLevel: (to) => ({ points: points.with(k, [hz, to]) }),
    };
  });
}
