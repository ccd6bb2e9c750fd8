import { clamp } from '../math/clamp.js';
import type { Amplitude } from './amplitude.js';
import { findExtrema, type Extremum } from './extrema.js';
import { level, type Levelled } from './level.js';
import { fixedFactor } from './linear-phase.js';
import { nextReference } from './next-reference.js';
import { errorFloor, roundOffError, type Target } from './target.js';

/**
 * A filter that the exchange found. The optimal error lies between `error` and error·(1 + excess).
 */
export interface Solution extends Levelled {
  /** The largest error at any frequency exceeds `error` by this fraction, round-off aside. */
  readonly excess: number;
  /** The error had almost stopped rising, so it is near the optimum even if `excess` is large. */
  readonly isSteady: boolean;
}

/** When the exchange may stop. */
export interface Goal {
  /** The `excess` at which to stop. */
  readonly excess: number;
  /** Continue until it is known whether the optimal error is above or below this one. */
  readonly decide?: number;
  /** Stop as soon as the optimal error is proved to be above this one. */
  readonly abandonAbove?: number;
}

/** Grid points per extremum. Few are needed, because each extremum is then refined between them. */
const EXCHANGE_DENSITY = 3;
const MAX_ITERATIONS = 250;
const MAX_STALLED_ITERATIONS = 6;
const SLOW_RISE = 0.005;
const MAX_STEADY_EXCESS = 30;
const COARSEST_PRECISION = 1e-2;
/** The noise in a computed amplitude, as a multiple of one rounding error. */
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

/**
 * By what fraction the highest extremum exceeds the levelled error. The part that round-off
 * explains is ignored, unless it would let a gap rise above the specified limit.
 */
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
 * Whether the error barely rose in this iteration. With three or more bands, one ripple can take
 * dozens of iterations to move into place while the error hardly changes. An order search need not
 * wait for that, unless the error is close to the one that it has to decide on.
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

/**
 * The Remez exchange. It levels the error on a reference, finds the extrema of the error, takes
 * those as the next reference, and repeats. If the goal is not reached, it returns the solution
 * with the smallest `excess`.
 */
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
    // Convergence is quadratic, so the extrema need only be as precise as the next excess, excess².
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
