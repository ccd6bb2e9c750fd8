import { polynomialRoots } from '../../math/polynomial-roots.js';
import { abs, complex, distance, scale } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import type { Prototype } from '../prototypes/prototype.js';

/** Above this order, rounding the polynomial's coefficients to doubles moves its roots too far. */
export const MAX_BESSEL_ORDER = 25;

/** What 1 rad/s means, as in SciPy's `bessel`, which calls the first of these `mag`. */
export type BesselNorm = 'magnitude' | 'phase' | 'delay';

/** The frequency that each norm scales to 1 rad/s, from the poles that delay by 1 s. */
const UNIT_FREQUENCY: Record<BesselNorm, (poles: readonly Complex[]) => number> = {
  magnitude: halfPowerFrequency,
  // The poles' geometric mean, which gives the asymptotes of a Butterworth filter.
  phase: (poles) => poles.reduce((product, pole) => product * abs(pole), 1) ** (1 / poles.length),
  delay: () => 1,
};

export function besselPrototype(order: number, norm: BesselNorm): Prototype {
  // The poles are the roots of the reverse Bessel polynomial, here in descending powers of s
  // (Thomson, "Delay networks having maximally flat frequency characteristics", 1949).
  const re = [1];
  for (let k = 0; k < order; k++) re.push((re[k] * (order + k + 1) * (order - k)) / (2 * (k + 1)));
  const poles = polynomialRoots({ re });
  const factor = 1 / UNIT_FREQUENCY[norm](poles);
  const upper = poles.filter(({ im }) => im >= 0);
  return { zeros: [], poles: upper.map((pole) => scale(pole, factor)), dcGainDb: 0 };
}

/** Found by bisection. */
function halfPowerFrequency(poles: readonly Complex[]): number {
  const gainAt = (omega: number): number =>
    poles.reduce((gain, pole) => (gain * abs(pole)) / distance(pole, complex(0, omega)), 1);
  let [below, above] = [0, poles.length + 1];
  for (let step = 0; step < 60; step++) {
    const middle = (below + above) / 2;
    if (gainAt(middle) > Math.SQRT1_2) below = middle;
    else above = middle;
  }
  return below;
}
