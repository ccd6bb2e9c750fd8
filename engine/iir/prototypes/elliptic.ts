import { complex } from '../../math/complex.js';
import {
  inverseImaginarySn,
  jacobiCd,
  modulusOf,
  modulusOfPeriodRatio,
  periodRatio,
} from '../../math/elliptic.js';
import { epsilonOf, equirippleDcGainDb, lossOf, rootPositions } from './prototype.js';
import type { Prototype, PrototypeFamily, Tolerances } from './prototype.js';

// The formulas follow Orfanidis, "Lecture notes on elliptic filter design", 2006. The selectivity
// is k = pass edge / stop edge, and the discrimination is k₁ = passEpsilon / stopEpsilon.

/**
 * An order above the minimum narrows the transition exponentially. With a stop edge nearer than
 * this, the poles would round onto the unit circle, so any further order adds attenuation instead.
 */
const NEAREST_STOP_EDGE = 1 + 1e-6;

/** K′(k)/K(k) of the design for a stop edge. */
function selectivityRatio(
  order: number,
  stopEdge: number,
  { passEpsilon, stopEpsilon }: Tolerances,
): number {
  return Math.max(
    periodRatio(modulusOf(passEpsilon / stopEpsilon)) / order,
    periodRatio(modulusOf(1 / Math.min(stopEdge, NEAREST_STOP_EDGE))),
  );
}

/** @param ratio K′(k)/K(k). */
function ellipticPrototype(order: number, ratio: number, passEpsilon: number): Prototype {
  const selectivity = modulusOfPeriodRatio(ratio);
  const discrimination = modulusOfPeriodRatio(ratio * order);
  const depth = inverseImaginarySn(1 / passEpsilon, discrimination) / order;
  const positions = rootPositions(order);
  return {
    zeros: positions
      .filter((u) => u < 1)
      .map((u) => complex(0, 1 / (selectivity.k * jacobiCd(complex(u), selectivity).re))),
    poles: positions.map((u) => {
      const cd = jacobiCd(complex(u, -depth), selectivity);
      return complex(-cd.im, u < 1 ? cd.re : 0);
    }),
    dcGainDb: equirippleDcGainDb(order, passEpsilon),
  };
}

export const ELLIPTIC: PrototypeFamily = {
  label: 'Elliptic',
  hasLowestOrder: true,
  monotonicStopband: false,
  // The degree equation: order · K′(k)/K(k) = K′(k₁)/K(k₁).
  order: (stopEdge, { passEpsilon, stopEpsilon }) =>
    periodRatio(modulusOf(passEpsilon / stopEpsilon)) / periodRatio(modulusOf(1 / stopEdge)),
  design: (order, stopEdge, tolerances) =>
    ellipticPrototype(order, selectivityRatio(order, stopEdge, tolerances), tolerances.passEpsilon),
  atCutoff(order, { ripple, attenuation }) {
    const passEpsilon = epsilonOf(ripple);
    const ratio = periodRatio(modulusOf(passEpsilon / epsilonOf(attenuation))) / order;
    return ellipticPrototype(order, ratio, passEpsilon);
  },
  cutoffOf(order, stopEdge, tolerances) {
    const { passEpsilon } = tolerances;
    const { k } = modulusOfPeriodRatio(order * selectivityRatio(order, stopEdge, tolerances));
    return { omega: 1, ripple: lossOf(passEpsilon), attenuation: lossOf(passEpsilon / k) };
  },
};
