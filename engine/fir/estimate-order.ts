import type { Specification } from '../design/types.js';
import { toDb } from '../math/decibels.js';
import { isAntisymmetric } from './linear-phase.js';
import { bandSegments, shapeAt, type Segment } from './target.js';

/**
 * A response that still slopes at fs/2 has a corner there, like |x|. For a unit slope, the error
 * times the order tends to 2β/π, with Bernstein's constant β ≈ 0.28.
 */
const CORNER_ERROR_TIMES_ORDER = 0.18;

/**
 * The order for a step between two bands, by Kaiser's estimate for equiripple filters (Kaiser,
 * "Nonrecursive digital filter design using the I0-sinh window function", 1974). The width is in
 * rad/sample, and the tolerances are relative to the height of the step.
 */
function orderOfStep(width: number, toleranceBelow: number, toleranceAbove: number): number {
  return Math.max(-toDb(toleranceBelow * toleranceAbove) / 2 - 13, 3) / (2.324 * width);
}

function orderOfTransition(below: Segment, above: Segment): number {
  const shapeBelow = shapeAt(below, below.to);
  const shapeAbove = shapeAt(above, above.from);
  const step =
    below.kind === above.kind
      ? Math.abs(below.centre - above.centre) * shapeAbove
      : below.centre * shapeBelow + above.centre * shapeAbove;
  const toleranceBelow = (below.tolerance * shapeBelow) / step;
  const toleranceAbove = (above.tolerance * shapeAbove) / step;
  if (toleranceBelow + toleranceAbove >= 1) return 0;
  return orderOfStep(above.from - below.to, toleranceBelow, toleranceAbove);
}

/** The order that one feature of the bands needs, and how the user can lower it. */
export interface OrderRequirement {
  readonly order: number;
  readonly field: string;
  readonly advice: string;
}

/** One requirement for each transition, in order, and then those of the outer band edges. */
export function orderRequirementsOf(specification: Specification, fs: number): OrderRequirement[] {
  const bands = bandSegments(specification, fs);
  const requirements = bands.slice(1).map((band, index) => ({
    order: orderOfTransition(bands[index], band),
    field: `h1.bands[${index + 1}].from`,
    advice: `Widen the transition between bands ${index + 1} and ${index + 2}`,
  }));
  // The response is mirrored at 0 Hz and at fs/2, which can make a step or a corner there.
  const [first, last] = [bands[0], bands[bands.length - 1]];
  if (
    first.kind === 'pass' &&
    (first.slope < 0 || (isAntisymmetric(specification) && first.slope !== 1))
  ) {
    const tolerance = first.tolerance / first.centre / 2;
    requirements.push({
      order: orderOfStep(2 * first.from, tolerance, tolerance),
      field: 'h1.bands[0].from',
      advice: 'Start the first passband further from 0 Hz',
    });
  }
  if (last.kind === 'pass' && last.slope !== 0) {
    const tolerance = last.tolerance / last.centre;
    const corner = (CORNER_ERROR_TIMES_ORDER * Math.abs(last.slope)) / tolerance;
    requirements.push({
      order: Math.min(corner, orderOfStep(2 * (Math.PI - last.to), tolerance, tolerance)),
      field: `h1.bands[${bands.length - 1}].to`,
      advice: 'End the last passband further from fs/2',
    });
  }
  return [...requirements, { order: 1, field: 'h1.bands', advice: 'Widen the transitions' }];
}

/**
 * A quick estimate of the order that `designEquiripple` will give, or the manual order if there is
 * one. It never throws, and may exceed the highest order that can be designed.
 */
export function estimateFirOrder(specification: Specification, fs: number): number {
  if (specification.order !== 'auto') return specification.order;
  const order = Math.max(
    ...orderRequirementsOf(specification, fs).map((requirement) => requirement.order),
  );
  return Math.min(Math.ceil(order), Number.MAX_SAFE_INTEGER);
}
