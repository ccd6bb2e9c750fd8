import { doubles } from '../math/doubles.js';
import { Barycentric } from './barycentric.js';
import { fixedFactor } from './linear-phase.js';
import { shapeAt, type Segment, type Target } from './target.js';

export interface ReferencePoint {
  readonly omega: number;
  readonly segment: Segment;
}

/** Ascending frequencies at which the amplitude touches its limits, upper and lower in turn. */
export type Reference = readonly ReferencePoint[];

/**
 * The filter whose error has the same size, with alternating sign, at all points of a reference.
 */
export interface Levelled {
  readonly order: number;
  readonly reference: Reference;
  /**
   * A lower bound on the error of any filter of this order, by de la Vallée Poussin's theorem
   * (Cheney, Introduction to Approximation Theory, 1966).
   */
  readonly error: number;
  /** 1 when the first point touches its upper limit, else −1. */
  readonly firstSign: number;
  readonly basis: Barycentric;
  /** The polynomial P at the reference points, where the amplitude is fixedFactor·P. */
  readonly values: readonly number[];
  /** How far each value moves when the error rises by 1. */
  readonly tolerances: readonly number[];
  /** How far each value lies from its segment's centre. */
  readonly allowances: readonly number[];
}

/**
 * Solves for the levelled filter. A reference has one point more than the filter has coefficients,
 * so the error is the one for which the polynomial through the limits has a leading coefficient of
 * 0.
 */
export function level({ symmetry }: Target, order: number, reference: Reference): Levelled {
  const basis = new Barycentric(reference);
  const values = doubles(reference.length);
  const tolerances = doubles(reference.length);
  const allowances = doubles(reference.length);
  let centreSum = 0;
  let slackSum = 0;
  let toleranceSum = 0;
  for (let k = 0; k < reference.length; k++) {
    const { omega, segment } = reference[k];
    const unit = shapeAt(segment, omega) / fixedFactor(symmetry, order, omega);
    values[k] = unit;
    tolerances[k] = unit * segment.tolerance;
    centreSum += basis.weights[k] * unit * segment.centre;
    slackSum += Math.abs(basis.weights[k]) * unit * segment.slack;
    toleranceSum += Math.abs(basis.weights[k]) * tolerances[k];
  }
  const error = (Math.abs(centreSum) - slackSum) / toleranceSum;
  const firstSign = centreSum > 0 ? -1 : 1;
  for (let k = 0; k < reference.length; k++) {
    const { centre, slack, tolerance } = reference[k].segment;
    allowances[k] = values[k] * Math.abs(slack + error * tolerance);
    values[k] *= centre + (k & 1 ? -firstSign : firstSign) * (slack + error * tolerance);
  }
  return { order, reference, error, firstSign, basis, values, tolerances, allowances };
}
