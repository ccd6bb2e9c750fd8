import type { Specification } from '../../design/types.js';
import { measureCompliance } from '../../response/compliance.js';
import { amplitudeOfTaps } from '../amplitude.js';
import type { Segment } from '../target.js';
import { MagnitudeGrid } from './magnitude-grid.js';

// An error here is a multiple of what a band allows, so 1 just meets it.

/** The estimate is within this factor of the true error. */
const ESTIMATE_TOLERANCE = 1.01;

/** A quick estimate of the worst error in any band. */
export function estimateError(taps: readonly number[], bands: readonly Segment[]): number {
  const grid = new MagnitudeGrid(taps);
  return Math.max(
    ...bands.map(
      ({ centre, from, to, tolerance }) => grid.furthestFrom(centre, from, to).value / tolerance,
    ),
  );
}

/** The worst error at the bands' edges. It costs far less than the estimate, and is never above it. */
function edgeError(taps: readonly number[], bands: readonly Segment[]): number {
  const edges = bands.flatMap(({ from, to }) => [from, to]);
  const errors = amplitudeOfTaps(
    Float64Array.from(taps),
    false,
  )(edges).map((amplitude, k) => {
    const { centre, tolerance } = bands[k >> 1];
    return Math.abs(Math.abs(amplitude) - centre) / tolerance;
  });
  return Math.max(...errors);
}

/** The verdict that the finished filter will get. Quicker tests first rule out clear misses. */
export function meetsBands(
  taps: readonly number[],
  bands: readonly Segment[],
  specification: Specification,
  fs: number,
): boolean {
  return (
    edgeError(taps, bands) <= ESTIMATE_TOLERANCE &&
    estimateError(taps, bands) <= ESTIMATE_TOLERANCE &&
    measureCompliance([{ b: taps, a: [1] }], { ...specification, isRippleCentred: true }, fs).met
  );
}
