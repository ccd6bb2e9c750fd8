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

/** The filter whose error has one size, and alternating sign, on a reference. */
export interface Levelled {
  readonly order: number;
  readonly reference: Reference;
  /** No filter of this order has a lower error (de la Vallée Poussin). */
  readonly error: number;
  /** 1 when the first point touches its upper limit, else −1. */
  readonly firstSign: number;
  readonly basis: Barycentric;
  /** P at the reference, where A = fixedFactor·P. */
  readonly values: readonly number[];
  /** How far each value moves for a unit of error. */
  readonly tolerances: readonly number[];
  /** How far each value lies from its segment's centre. */
  readonly allowances: readonly number[];
}

/** The error is the one that cancels the leading coefficient of the polynomial through the limits. */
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
