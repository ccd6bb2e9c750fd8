import { polesOnEllipse } from './prototype.js';
import type { PrototypeFamily } from './prototype.js';

/**
 * The poles lie on a circle, whose radius puts the loss at the passband edge exactly at the ripple
 * (Parks and Burrus, Digital Filter Design, 1987).
 */
export const BUTTERWORTH: PrototypeFamily = {
  label: 'Butterworth',
  monotonicStopband: true,
  order: (stopEdge, { passEpsilon, stopEpsilon }) =>
    Math.log(stopEpsilon / passEpsilon) / Math.log(stopEdge),
  design: (order, _stopEdge, { passEpsilon }) => {
    const radius = passEpsilon ** (-1 / order);
    return { zeros: [], poles: polesOnEllipse(order, radius, radius), dcGainDb: 0 };
  },
};
