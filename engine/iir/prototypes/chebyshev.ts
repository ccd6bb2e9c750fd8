import { complex, div } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import { epsilonOf, equirippleDcGainDb, lossOf, polesOnEllipse } from './prototype.js';
import type { Prototype, PrototypeFamily, Tolerances } from './prototype.js';

// The formulas for both types are in Parks and Burrus, Digital Filter Design, 1987.

function chebyshevOrder(stopEdge: number, { passEpsilon, stopEpsilon }: Tolerances): number {
  return Math.acosh(stopEpsilon / passEpsilon) / Math.acosh(stopEdge);
}

function chebyshevPoles(order: number, epsilon: number): Complex[] {
  const mu = Math.asinh(1 / epsilon) / order;
  return polesOnEllipse(order, Math.sinh(mu), Math.cosh(mu));
}

function typeOne(order: number, passEpsilon: number): Prototype {
  return {
    zeros: [],
    poles: chebyshevPoles(order, passEpsilon),
    dcGainDb: equirippleDcGainDb(order, passEpsilon),
  };
}

/** Type II is type I with s replaced by start/s, where its stopband begins at `start` rad/s. */
function typeTwo(order: number, start: number, stopEpsilon: number): Prototype {
  const invert = (root: Complex): Complex => div(complex(start), root);
  const nodes = polesOnEllipse(order, 0, 1).filter(({ im }) => im !== 0);
  return {
    zeros: nodes.map(invert),
    poles: chebyshevPoles(order, 1 / stopEpsilon).map(invert),
    dcGainDb: 0,
  };
}

/** Where the stopband begins if the loss at 1 rad/s is exactly the ripple. */
function stopbandStart(order: number, { passEpsilon, stopEpsilon }: Tolerances): number {
  return Math.cosh(Math.acosh(stopEpsilon / passEpsilon) / order);
}

export const CHEBYSHEV_1: PrototypeFamily = {
  label: 'Chebyshev I',
  monotonicStopband: true,
  order: chebyshevOrder,
  design: (order, _stopEdge, { passEpsilon }) => typeOne(order, passEpsilon),
  atCutoff: (order, { ripple }) => typeOne(order, epsilonOf(ripple)),
  cutoffOf: (_order, _stopEdge, { passEpsilon }) => ({ omega: 1, ripple: lossOf(passEpsilon) }),
};

export const CHEBYSHEV_2: PrototypeFamily = {
  label: 'Chebyshev II',
  monotonicStopband: false,
  order: chebyshevOrder,
  design: (order, _stopEdge, tolerances) =>
    typeTwo(order, stopbandStart(order, tolerances), tolerances.stopEpsilon),
  atCutoff: (order, { attenuation }) => typeTwo(order, 1, epsilonOf(attenuation)),
  cutoffOf: (order, _stopEdge, tolerances) => ({
    omega: stopbandStart(order, tolerances),
    attenuation: lossOf(tolerances.stopEpsilon),
  }),
};
