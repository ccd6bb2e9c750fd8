import { clamp } from '../math/clamp.js';
import type { Amplitude } from './amplitude.js';
import { findExtrema, type Extremum } from './extrema.js';
import { level, type Levelled } from './level.js';
import { fixedFactor } from './linear-phase.js';
import { nextReference } from './next-reference.js';
import { errorFloor, roundOffError, type Target } from './target.js';

export interface Solution extends Levelled {
  /** The largest error anywhere exceeds `error` by this share, round-off aside. */
  readonly excess: number;
  /** The error had all but stopped rising, so it is near the optimum whatever the excess. */
  readonly isSteady: boolean;
}

export interface Goal {
  /** The `excess` at which to stop. */
  readonly excess: number;
  /** Go on until it is clear whether this error can be reached. */
  readonly decide?: number;
  /** Stop as soon as this error is proved out of reach. */
  readonly abandonAbove?: number;
}

/** Enough, as the grid follows the reference and extrema are refined off it. */
const EXCHANGE_DENSITY = 3;
const MAX_ITERATIONS = 250;
const MAX_STALLED_ITERATIONS = 6;
const SLOW_RISE = 0.005;
const MAX_STEADY_EXCESS = 30;
const COARSEST_PRECISION = 1e-2;
const NOISE_IN_ROUNDINGS = 8;
export const FINEST_EXCESS = 1e-8;

function amplitudeOf({ symmetry }: Target, { basis, values, order }: Levelled): Amplitude {
  const polynomial = basis.through(values);
  return (omegas) => {
    const amplitudes = polynomial(omegas);
    for (let index = 0; index < omegas.length; index++) {
      amplitudes[index] *= fixedFactor(symmetry, order, omegas[index]);
    }
    return amplitudes;
  };
}

/** Round-off is forgiven, but never so far that a gap passes the limit that was specified. */
function excessOf(
  extrema: readonly Extremum[],
  error: number,
  precision: number,
  roundOff: number,
): number {
  const noise = (NOISE_IN_ROUNDINGS * roundOff) / error;
  const floor = errorFloor(roundOff);
  let excess = 0;
  for (let k = 0; k < extrema.length; k++) {
    const { segment, height } = extrema[k];
    const { slack, tolerance } = segment;
    const toSpecified = Math.max((1 - error) * tolerance, 0) / (slack + error * tolerance);
    const forgiven = Math.min(
      Math.max(noise, floor / error - 1),
      slack > 0 ? toSpecified : Infinity,
    );
    excess = Math.max(excess, height + precision - 1 - forgiven);
  }
  return excess;
}

/**
 * With three or more bands a spare ripple can take dozens of iterations to drift into place, while
 * the error hardly changes. A search need not wait for that, unless the decision is close.
 */
function isSlowStep(before: number, error: number, { decide }: Goal): boolean {
  if (decide === undefined || !(before > 0 && error >= before)) return false;
  const toDecision = error > decide ? 1 : decide / error - 1;
  return error / before - 1 < Math.min(toDecision / 50, SLOW_RISE);
}

export function isReached({ error, excess, isSteady }: Solution, goal: Goal): boolean {
  const { decide = -Infinity, abandonAbove = Infinity } = goal;
  if (excess <= FINEST_EXCESS || error > abandonAbove) return true;
  if (isSteady) return true;
  return excess <= goal.excess && (error > decide || error * (1 + excess) <= decide);
}

/** The Remez exchange. Gives the best filter it saw, which `excess` says how far to trust. */
export function exchange(
  target: Target,
  start: Levelled & { readonly excess?: number },
  goal: Goal,
  onIteration: (order: number) => void,
): Solution {
  const roundOff = roundOffError(target);
  let levelled: Levelled = start;
  let best: Solution = { ...start, excess: Infinity, isSteady: false };
  let highestError = -Infinity;
  let excess = start.excess ?? 1;
  let slowSteps = 0;
  let stalled = 0;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const { order, reference, error } = levelled;
    if (!Number.isFinite(error) || stalled >= MAX_STALLED_ITERATIONS) break;
    onIteration(order);
    // Convergence is quadratic, so extrema need only be as exact as the next excess will be.
    const precision = clamp(excess ** 2 / 100, FINEST_EXCESS / 10, COARSEST_PRECISION);
    const scale = Math.max(error, roundOff);
    const extrema = findExtrema(amplitudeOf(target, levelled), {
      segments: target.segments,
      reference,
      error: scale,
      density: EXCHANGE_DENSITY,
      precision,
    });
    excess = excessOf(extrema, scale, precision, roundOff);
    slowSteps = isSlowStep(highestError, error, goal) ? slowSteps + 1 : 0;
    const solution = {
      ...levelled,
      excess,
      isSteady: slowSteps >= 2 && excess < MAX_STEADY_EXCESS,
    };
    if (isReached(solution, goal)) return solution;
    stalled = error > highestError || excess < best.excess ? 0 : stalled + 1;
    if (excess < best.excess) best = solution;
    highestError = Math.max(highestError, error);
    levelled = level(target, order, nextReference(extrema, levelled));
  }
  return best;
}
