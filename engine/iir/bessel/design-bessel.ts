import { checkFrequencies, checkOneOf, checkWhole } from '../../design/check-options.js';
import { DesignError } from '../../design/design-error.js';
import { isBandFilter } from '../../design/responses.js';
import { BASIC_RESPONSES } from '../../design/types.js';
import type { BasicResponse, Section } from '../../design/types.js';
import { abs, complex, distance, scale } from '../../math/complex.js';
import { polynomialRoots } from '../../math/polynomial-roots.js';
import { isStable } from '../../response/stability.js';
import type { Prototype } from '../prototypes/prototype.js';
import {
  toBandpass,
  toBandstop,
  toHighpass,
  toLowpass,
  transformPrototype,
  warp,
} from '../transforms.js';
import type { Transform } from '../transforms.js';

/** Above this order, rounding the polynomial's coefficients to doubles moves its roots too far. */
const MAX_PROTOTYPE_ORDER = 25;

const TRANSFORMS: Record<BasicResponse, (warped: number[]) => Transform> = {
  lowpass: ([edge]) => toLowpass(edge),
  highpass: ([edge]) => toHighpass(edge),
  bandpass: ([low, high]) => toBandpass(low * high, high - low),
  bandstop: ([low, high]) => toBandstop(low * high, high - low),
};

export interface BesselOptions {
  readonly fs: number;
  /** The degree of H(z): even for a band filter. */
  readonly order: number;
  readonly response: BasicResponse;
  /** Hz, at half the power: one, or two for a band filter. */
  readonly cutoffs: readonly number[];
}

/**
 * A Bessel filter as biquads, by the bilinear transform, which keeps its flat delay only well
 * below fs/2.
 * @throws DesignError
 */
export function designBessel({ fs, order, response, cutoffs }: BesselOptions): Section[] {
  checkOneOf('response', response, BASIC_RESPONSES);
  const count = isBandFilter(response) ? 2 : 1;
  checkWhole('order', order, count, count * MAX_PROTOTYPE_ORDER);
  if (order % count !== 0) {
    throw new DesignError(
      'order',
      `The order of a ${response} filter must be even. Try ${order + 1}.`,
    );
  }
  checkFrequencies('cutoffs', cutoffs, fs, { count });
  const transform = TRANSFORMS[response](cutoffs.map((hz) => warp(hz, fs)));
  const sections = transformPrototype(besselPrototype(order / count), transform, 0);
  if (sections.every(isStable)) return sections;
  throw new DesignError(
    'cutoffs',
    'The poles come too close to the unit circle for double precision. Move the cut-offs away ' +
      'from each other, from 0 Hz and from fs/2.',
  );
}

function besselPrototype(order: number): Prototype {
  // The poles are the roots of the reverse Bessel polynomial, here in descending powers of s
  // (Thomson, "Delay networks having maximally flat frequency characteristics", 1949).
  const re = [1];
  for (let k = 0; k < order; k++) re.push((re[k] * (order + k + 1) * (order - k)) / (2 * (k + 1)));
  const poles = polynomialRoots({ re });
  const gainAt = (omega: number): number =>
    poles.reduce((gain, pole) => (gain * abs(pole)) / distance(pole, complex(0, omega)), 1);
  // Bisection finds the half-power frequency, which is then scaled to 1 rad/s.
  let [below, above] = [0, order + 1];
  for (let step = 0; step < 60; step++) {
    const middle = (below + above) / 2;
    if (gainAt(middle) > Math.SQRT1_2) below = middle;
    else above = middle;
  }
  const upper = poles.filter(({ im }) => im >= 0);
  return { zeros: [], poles: upper.map((pole) => scale(pole, 1 / below)), dcGainDb: 0 };
}
