import { polesOnEllipse } from './prototype.js';
import type { Prototype, PrototypeFamily } from './prototype.js';

/** Half of the power passes at `radius` rad/s. */
export function butterworthPrototype(order: number, radius = 1): Prototype {
  return { zeros: [], poles: polesOnEllipse(order, radius, radius), dcGainDb: 0 };
}

/**
 * The poles lie on a circle, whose radius puts the loss at the passband edge exactly at the ripple
 * (Parks and Burrus, Digital Filter Design, 1987).
 */
export const BUTTERWORTH: PrototypeFamily = {
  label: 'Butterworth',
  monotonicStopband: true,
  order: (stopEdge, { passEpsilon, stopEpsilon }) =>
    Math.log(stopEpsilon / passEpsilon) / Math.log(stopEdge),
  design: (order, _stopEdge, { passEpsilon }) =>
    butterworthPrototype(order, passEpsilon ** (-1 / order)),
  atCutoff: (order) => butterworthPrototype(order),
  cutoffOf: (order, _stopEdge, { passEpsilon }) => ({ omega: passEpsilon ** (-1 / order) }),
};
