import { FINEST_EXCESS, type Solution } from './exchange.js';
import { findExtrema, type Extremum } from './extrema.js';
import { amplitudeOfCore, recoverCore, tapsOfCore } from './taps.js';
import { roundOffError, type Target } from './target.js';

export interface Verified {
  readonly taps: number[];
  /** The worst error in any band, as a multiple of what the specification allows. */
  readonly error: number;
  readonly meetsBands: boolean;
  /** Whether a gap rises above both the upper limit and the actual peak of its passband. */
  readonly overshoots: boolean;
}

/** A fraction of a limit. It is under 1e-6 dB, the precision to which compliance is measured. */
const LIMIT_TOLERANCE = 5e-8;

const SPARE_ROUNDINGS = 100;
const MAX_SPARE = 0.2;

/**
 * The highest error that counts as meeting the bands. It is just under 1, to leave room for
 * round-off when the filter is later measured or run.
 */
export function passingError(target: Target): number {
  return 1 - Math.min(SPARE_ROUNDINGS * roundOffError(target), MAX_SPARE);
}

/** Computes the taps of a solution, and measures their error independently of the exchange. */
export function verify(target: Target, solution: Solution, density: number): Verified {
  const core = recoverCore(target.symmetry, solution);
  const scale = Math.max(solution.error, roundOffError(target));
  const extrema = findExtrema(amplitudeOfCore(target.symmetry, core), {
    segments: target.segments,
    reference: solution.reference,
    error: scale,
    density,
    precision: FINEST_EXCESS,
  });
  const highest = (isWanted: (extremum: Extremum) => boolean): number =>
    extrema.reduce((most, point) => (isWanted(point) ? Math.max(most, point.height) : most), 0);
  const error = scale * highest(({ segment }) => segment.kind !== 'gap');
  const overshoots = target.segments.some((gap) => {
    const { limitingBand, slack, tolerance } = gap;
    if (!limitingBand) return false;
    const rise = Math.max(
      1,
      scale * highest(({ segment, sign }) => segment === limitingBand && sign > 0),
    );
    const limit =
      ((slack + tolerance) * (limitingBand.centre + rise * limitingBand.tolerance)) /
      (limitingBand.centre + limitingBand.tolerance);
    const peak = (slack + scale * tolerance) * highest(({ segment }) => segment === gap);
    return !(peak <= limit * (1 + LIMIT_TOLERANCE));
  });
  return {
    taps: tapsOfCore(target.symmetry, core),
    error,
    meetsBands: error <= passingError(target),
    overshoots,
  };
}
