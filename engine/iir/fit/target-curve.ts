import type { CurvePoint } from '../../design/types.js';
import { exp, log } from './portable-math.js';

/**
 * The wanted level in dB. It is straight between points on a logarithmic frequency axis, and level
 * beyond the ends. That axis has no 0 Hz, so from a point there it is straight on a linear axis.
 */
export function targetDb(points: readonly CurvePoint[], hz: number): number {
  let [low, high] = [0, points.length - 1];
  if (hz <= points[low][0]) return points[low][1];
  if (hz >= points[high][0]) return points[high][1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (points[middle][0] <= hz) low = middle;
    else high = middle;
  }
  const [[fromHz, fromDb], [toHz, toDb]] = [points[low], points[high]];
  const fraction = fromHz === 0 ? hz / toHz : logRatio(fromHz, hz) / logRatio(fromHz, toHz);
  return fromDb + fraction * (toDb - fromDb);
}

/** ln(to/from), kept finite and above 0 for points that are extremely far apart or close. */
const logRatio = (from: number, to: number): number =>
  Math.max(log(Math.min(to / from, Number.MAX_VALUE)), Number.EPSILON);

export interface GridPoint {
  readonly hz: number;
  /** How much of the logarithmic axis it stands for, as the logarithm of a ratio. */
  readonly width: number;
}

/** The stretch from 0 Hz to the next point counts as this wide. */
const WIDTH_FROM_ZERO = 1.5;
/** This part of a grid is split evenly among the stretches, so that a narrow feature counts. */
const EVEN_PART = 0.25;

/**
 * The points' own frequencies, and about `count` more between them. These are closest together next
 * to a point, where the curve has a corner.
 */
export function curveGrid(points: readonly CurvePoint[], count: number): GridPoint[] {
  const widths = points
    .slice(1)
    .map(([hz], k) => (points[k][0] === 0 ? WIDTH_FROM_ZERO : logRatio(points[k][0], hz)));
  const total = widths.reduce((sum, width) => sum + width);
  const steps = widths.flatMap((width, k) => {
    const [from, to] = [points[k][0], points[k + 1][0]];
    const share = (1 - EVEN_PART) * (width / total) + EVEN_PART / widths.length;
    const parts = Math.ceil(share * count);
    const fractionAt = (part: number): number =>
      (part * part * (3 * parts - 2 * part)) / (parts * parts * parts);
    return Array.from({ length: parts }, (_, part) => ({
      hz: from === 0 ? to * fractionAt(part) : from * exp(width * fractionAt(part)),
      width: width * (fractionAt(part + 1) - fractionAt(part)),
    }));
  });
  // Each step gives half of its width to each of its ends.
  return [...steps, { hz: points[points.length - 1][0], width: 0 }].map(({ hz, width }, k) => ({
    hz,
    width: (width + (steps[k - 1]?.width ?? 0)) / 2,
  }));
}
