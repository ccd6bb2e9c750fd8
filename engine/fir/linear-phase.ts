import { isPassband, slopeOf } from '../design/bands.js';
import { DesignError } from '../design/design-error.js';
import type { ResponseType, Specification } from '../design/types.js';

/** How the taps mirror, which with the order's parity gives one of the four linear-phase types. */
export interface Symmetry {
  readonly antisymmetric: boolean;
  /** The sign of the passband amplitude A, where H = A·e^(−jω·order/2), times j if antisymmetric. */
  readonly polarity: 1 | -1;
  /**
   * Whether the amplitude has a factor sin²(ω/2). A double differentiator that starts at 0 Hz needs
   * it, or its error relative to ω² would be unbounded there.
   */
  readonly doubleZero: boolean;
}

type PhaseDegrees = 0 | 90 | -90 | 180;

const PHASES: Partial<Record<ResponseType, { usual: PhaseDegrees; quadrature?: PhaseDegrees }>> = {
  hilbert: { usual: -90 },
  differentiator: { usual: 90 },
  integrator: { usual: -90 },
  'double-differentiator': { usual: 180, quadrature: 90 },
  'double-integrator': { usual: 180, quadrature: -90 },
};

/** A fraction of fs. Below it ω² is as small as the taps' round-off, so a double zero is needed. */
const NEAR_DC = 1e-6;

function phaseOf({ response, quadrature }: Specification): PhaseDegrees {
  const phases = PHASES[response];
  return (quadrature ? phases?.quadrature : undefined) ?? phases?.usual ?? 0;
}

export function isAntisymmetric(specification: Specification): boolean {
  return Math.abs(phaseOf(specification)) === 90;
}

/** Throws when the first passband starts at 0 Hz and the phase rules that out. */
export function symmetryOf(specification: Specification, fs: number): Symmetry {
  const { response, bands } = specification;
  const phase = phaseOf(specification);
  const antisymmetric = isAntisymmetric(specification);
  const passesDc = isPassband(bands[0]) && bands[0].from === 0;
  const slope = slopeOf(response);
  if (passesDc && antisymmetric && slope !== 1) {
    const reason = slope === 2 ? 'cannot rise at 40 dB/decade from 0 Hz' : 'has no gain at 0 Hz';
    const alternative = slope === 2 ? ', or use the true 180° phase' : '';
    throw new DesignError(
      'h1.bands[0].from',
      `A filter with a 90° phase shift ${reason}. Start the passband above 0 Hz${alternative}.`,
    );
  }
  return {
    antisymmetric,
    polarity: phase === 0 || phase === 90 ? 1 : -1,
    doubleZero:
      slope === 2 && !antisymmetric && isPassband(bands[0]) && bands[0].from < NEAR_DC * fs,
  };
}

/** The values of order % 2 that can meet the bands. The one with no zero at fs/2 comes first. */
export function allowedParities(
  { bands }: Specification,
  fs: number,
  symmetry: Symmetry,
): number[] {
  const last = bands[bands.length - 1];
  const parities = symmetry.antisymmetric ? [1, 0] : [0, 1];
  return isPassband(last) && last.to >= fs / 2 ? parities.slice(0, 1) : parities;
}

export function lowestOrder(symmetry: Symmetry, parity: number): number {
  if (parity === 0) return 2;
  return symmetry.doubleZero ? 3 : 1;
}

/** The number of free coefficients, plus one for the error: the size of a reference. */
export function referenceSize({ antisymmetric, doubleZero }: Symmetry, order: number): number {
  return ((order - (antisymmetric ? 1 : 0)) >> 1) + (doubleZero ? 1 : 2);
}

export function doubleZeroFactor({ doubleZero }: Symmetry, omega: number): number {
  return doubleZero ? Math.sin(omega / 2) ** 2 : 1;
}

/**
 * The factor Q(ω) in A(ω) = Q(ω)·P(cos ω), where P is a polynomial, for each of the four
 * linear-phase types (Parks and Burrus, Digital Filter Design, 1987).
 */
export function typeFactor({ antisymmetric }: Symmetry, order: number, omega: number): number {
  if (antisymmetric) return Math.sin(order & 1 ? omega / 2 : omega);
  return order & 1 ? Math.cos(omega / 2) : 1;
}

/** The factor of the amplitude that the symmetry dictates. The exchange chooses the rest. */
export function fixedFactor(symmetry: Symmetry, order: number, omega: number): number {
  return typeFactor(symmetry, order, omega) * doubleZeroFactor(symmetry, omega);
}
