import type { CurvePoint } from '../../design/types.js';
import { roundToDigits } from '../../units/format.js';

/** A gap that starts at 0 Hz counts as this many octaves wide. */
const OCTAVES_FROM_ZERO = 2;

/** The points with one more, in the middle of the gap that spans the most octaves. */
export function withAnotherPoint(points: readonly CurvePoint[]): CurvePoint[] {
  const octaves = points
    .slice(1)
    .map(([hz], k) => (points[k][0] > 0 ? Math.log2(hz / points[k][0]) : OCTAVES_FROM_ZERO));
  const gap = Math.max(octaves.indexOf(Math.max(...octaves)), 0);
  const [[lowHz, lowDb], [highHz, highDb]] = points.slice(gap);
  const middle = highHz / 2 ** (octaves[gap] / 2);
  const rounded = roundToDigits(middle, 3);
  const hz = rounded > lowHz && rounded < highHz ? rounded : middle;
  return points.toSpliced(gap + 1, 0, [hz, roundToDigits((lowDb + highDb) / 2, 4)]);
}
