import { complex, div } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import { equirippleDcGainDb, polesOnEllipse } from './prototype.js';
import type { PrototypeFamily, Tolerances } from './prototype.js';

// The formulas for both types are in Parks and Burrus, Digital Filter Design, 1987.

function chebyshevOrder(stopEdge: number, { passEpsilon, stopEpsilon }: Tolerances): number {
  return Math.acosh(stopEpsilon / passEpsilon) / Math.acosh(stopEdge);
}

function chebyshevPoles(order: number, epsilon: number): Complex[] {
  const mu = Math.asinh(1 / epsilon) / order;
  return polesOnEllipse(order, Math.sinh(mu), Math.cosh(mu));
}

export const CHEBYSHEV_1: PrototypeFamily = {
  label: 'Chebyshev I',
  monotonicStopband: true,
  order: chebyshevOrder,
  design: (order, _stopEdge, { passEpsilon }) => ({
    zeros: [],
    poles: chebyshevPoles(order, passEpsilon),
    dcGainDb: equirippleDcGainDb(order, passEpsilon),
  }),
};

export const CHEBYSHEV_2: PrototypeFamily = {
  label: 'Chebyshev II',
  monotonicStopband: false,
  order: chebyshevOrder,
  design: (order, _stopEdge, { passEpsilon, stopEpsilon }) => {
    // Type II is type I with s replaced by start/s, where `start` is the frequency at which the
    // stopband begins. It is chosen so that the loss at the passband edge is exactly the ripple.
    const start = complex(Math.cosh(Math.acosh(stopEpsilon / passEpsilon) / order));
    const invert = (root: Complex): Complex => div(start, root);
    const nodes = polesOnEllipse(order, 0, 1).filter(({ im }) => im !== 0);
    return {
      zeros: nodes.map(invert),
      poles: chebyshevPoles(order, 1 / stopEpsilon).map(invert),
      dcGainDb: 0,
    };
  },
};
