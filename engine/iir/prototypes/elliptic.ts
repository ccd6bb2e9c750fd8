import { complex } from '../../math/complex.js';
import {
  inverseImaginarySn,
  jacobiCd,
  modulusOf,
  modulusOfPeriodRatio,
  periodRatio,
} from '../../math/elliptic.js';
import { equirippleDcGainDb, rootPositions } from './prototype.js';
import type { PrototypeFamily } from './prototype.js';

// The formulas follow Orfanidis, "Lecture notes on elliptic filter design", 2006. The selectivity
// is k = pass edge / stop edge, and the discrimination is k₁ = passEpsilon / stopEpsilon.

/**
 * An order above the minimum narrows the transition exponentially. With a stop edge nearer than
 * this, the poles would round onto the unit circle, so any further order adds attenuation instead.
 */
const NEAREST_STOP_EDGE = 1 + 1e-6;

export const ELLIPTIC: PrototypeFamily = {
  label: 'Elliptic',
  hasLowestOrder: true,
  monotonicStopband: false,
  // The degree equation: order · K′(k)/K(k) = K′(k₁)/K(k₁).
  order: (stopEdge, { passEpsilon, stopEpsilon }) =>
    periodRatio(modulusOf(passEpsilon / stopEpsilon)) / periodRatio(modulusOf(1 / stopEdge)),
  design: (order, stopEdge, { passEpsilon, stopEpsilon }) => {
    const ratio = Math.max(
      periodRatio(modulusOf(passEpsilon / stopEpsilon)) / order,
      periodRatio(modulusOf(1 / Math.min(stopEdge, NEAREST_STOP_EDGE))),
    );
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
  },
};
