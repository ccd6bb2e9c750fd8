import type { Warning } from '../design/design-error.js';
import { MAX_FIR_ORDER, MIN_GRID_DENSITY } from '../design/limits.js';
import type { Specification } from '../design/types.js';
import { estimateFirOrder } from './estimate-order.js';
import { FINEST_EXCESS, type Solution } from './exchange.js';
import { isUsable, OrderSolver } from './order-solver.js';
import { allowedParities } from './linear-phase.js';
import { firstOrderToTry, searchOrder } from './order-search.js';

import {
  checkManualOrder,
  checkPrecision,
  checkTransitions,
  notConverged,
  tooLong,
} from './refusals.js';
import { widenNarrowBands } from './widen-narrow-bands.js';
import {
  errorFloor,
  liftsStopband,
  roundOffError,
  targetOf,
  withFixedGapLimits,
  type Target,
} from './target.js';
import { passingError, verify, type Verified } from './verify.js';

export interface EquirippleProgress {
  /** The order being tried. */
  readonly order: number;
  /** Rises from 0 to 1. */
  readonly fraction: number;
}

export interface Equiripple {
  taps: number[];
  warnings: Warning[];
}

interface Job {
  readonly specification: Specification;
  readonly fs: number;
  readonly onIteration: (order: number) => void;
}

/** Once the error is within this factor of `errorFloor`, more taps would not improve it. */
const NEAR_FLOOR = 3;
/** Taps count as optimal if their error is within this fraction of the proven lower bound. */
const OPTIMUM_TOLERANCE = 1e-3;
const MAX_VERIFIED_ORDERS = 12;
/** The cost of a typical design, in iterations at its final order. It scales the progress. */
const TYPICAL_ITERATIONS = { manual: 15, auto: 35 };

/** Solves one order to full precision, and measures the taps that it gives. */
function solveAndVerify(
  job: Job,
  solver: OrderSolver,
  order: number,
): Verified & { solution: Solution } {
  const solution = solver.solve(order, { excess: FINEST_EXCESS });
  const density = job.specification.gridDensity ?? MIN_GRID_DENSITY;
  return { ...verify(solver.target, solution, density), solution };
}

/** The lowest order, from `lowest` up, that may meet the bands. All below it are proved to fail. */
function lowestCandidate(
  { specification, fs }: Job,
  solver: OrderSolver,
  lowest: number,
  first: number,
): number | undefined {
  const error = passingError(solver.target);
  let best: number | undefined;
  for (const parity of allowedParities(specification, fs, solver.target.symmetry)) {
    const highest = best ? best - 1 : MAX_FIR_ORDER - parity;
    const tried = searchOrder(solver, {
      error,
      first,
      lowest,
      highest,
      nearEnough: 1,
      abandonAbove: error,
    });
    best = tried.find((solution) => !(solution.error > error))?.order ?? best;
    first = best ? best - 1 : highest;
  }
  return best;
}

/** The taps of the lowest order that is measured to meet the bands. Undefined if none is found. */
function designLowestOrder(job: Job, solver: OrderSolver): number[] | undefined {
  const { specification, fs } = job;
  const estimate = estimateFirOrder(specification, fs);
  let order = lowestCandidate(job, solver, 1, firstOrderToTry(Math.min(estimate, MAX_FIR_ORDER)));
  for (let attempt = 0; order && attempt < MAX_VERIFIED_ORDERS; attempt++) {
    const { taps, meetsBands, overshoots } = solveAndVerify(job, solver, order);
    if (meetsBands && !overshoots) return taps;
    order = lowestCandidate(job, solver, order + 1, order + 1);
  }
  if (!order) throw tooLong(specification, fs);
  return undefined;
}

/** Extends the taps to `order` with zeros at both ends, which changes only the delay. */
function padded(taps: number[], order: number): Equiripple {
  const zeros = new Array<number>((order + 1 - taps.length) / 2).fill(0);
  if (zeros.length === 0) return { taps, warnings: [] };
  const message =
    `Fewer taps would do: ${taps.length} meet the bands as closely as round-off allows, so the other ` +
    `${2 * zeros.length} are zero. Lower the order, or make it automatic.`;
  return { taps: [...zeros, ...taps, ...zeros], warnings: [{ code: 'order-too-high', message }] };
}

/**
 * The optimal filter of a given order. If round-off prevents a solution at that order, this is the
 * best lower order, padded with zeros. If the order is so low that a gap or a stopband would rise
 * above the passbands, it is designed again with those held down.
 */
function designAtOrder(job: Job, solver: OrderSolver, order: number): Equiripple | undefined {
  const { target } = solver;
  const floor = errorFloor(roundOffError(target));
  const search = {
    error: floor,
    first: firstOrderToTry(order),
    lowest: 1,
    highest: order,
    nearEnough: NEAR_FLOOR,
  };
  const candidates = searchOrder(solver, search)
    .filter(isUsable)
    .filter((_, index, all) => index === 0 || all[index - 1].error > floor);
  for (const candidate of candidates.reverse()) {
    const { taps, error, meetsBands, overshoots, solution } = solveAndVerify(
      job,
      solver,
      candidate.order,
    );
    const isOptimum =
      candidate.order === order && error <= solution.error * (1 + OPTIMUM_TOLERANCE);
    const risesTooHigh =
      solution.error > 1 && (overshoots || liftsStopband(target, solution.error));
    const limited = risesTooHigh && withFixedGapLimits(target, solution.error);
    const lowered = limited && designAtOrder(job, new OrderSolver(limited, job.onIteration), order);
    if (lowered) return lowered;
    if ((meetsBands || isOptimum) && !overshoots) return padded(taps, order);
    if (solution.error > 1) break;
  }
  return undefined;
}

/** Designs at the given or the lowest order. Undefined when the exchange does not converge. */
function design(job: Job, target: Target): Equiripple | undefined {
  const { specification, fs } = job;
  const solver = new OrderSolver(target, job.onIteration);
  if (specification.order !== 'auto') {
    checkManualOrder(specification, fs, target, specification.order);
    return designAtOrder(job, solver, specification.order);
  }
  const taps = designLowestOrder(job, solver);
  if (!taps) return undefined;
  const orderWithMargin = taps.length + 1;
  if (!specification.orderMargin) return { taps, warnings: [] };
  if (orderWithMargin > MAX_FIR_ORDER) {
    const message = `The order margin was left out, as it would pass the highest order, ${MAX_FIR_ORDER}.`;
    return { taps, warnings: [{ code: 'no-order-margin', message }] };
  }
  const wider = solveAndVerify(job, solver, orderWithMargin);
  return {
    taps: wider.meetsBands && !wider.overshoots ? wider.taps : [0, ...taps, 0],
    warnings: [],
  };
}

/**
 * The linear-phase FIR filter with the least weighted peak error (Parks and McClellan, "Chebyshev
 * approximation for nonrecursive digital filters with linear phase", 1972). The taps are measured
 * before they are returned. The specification must be valid, as `createDesign` leaves it.
 */
export function designEquiripple(
  specification: Specification,
  fs: number,
  onProgress?: (progress: EquirippleProgress) => void,
): Equiripple {
  const target = targetOf(specification, fs);
  checkPrecision(specification, target);
  checkTransitions(specification, fs);
  const expectedOrder = Math.min(estimateFirOrder(specification, fs), MAX_FIR_ORDER);
  const expectedCost =
    TYPICAL_ITERATIONS[specification.order === 'auto' ? 'auto' : 'manual'] * expectedOrder ** 2;
  let cost = 0;
  const onIteration = (order: number): void => {
    cost += order ** 2;
    onProgress?.({ order, fraction: -Math.expm1(-cost / expectedCost) });
  };
  const job = { specification, fs, onIteration };
  const result =
    design(job, target) ?? design(job, targetOf(widenNarrowBands(specification, fs), fs));
  if (!result) throw notConverged(specification, fs, target);
  onProgress?.({ order: result.taps.length - 1, fraction: 1 });
  return result;
}
