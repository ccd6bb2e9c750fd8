import { clamp } from '../math/clamp.js';
import type { Solution } from './exchange.js';
import { isUsable, type OrderSolver } from './order-solver.js';
import { lowestOrder } from './linear-phase.js';

export interface OrderSearch {
  /** The error to reach. */
  readonly error: number;
  /** The first order to try. Every order tried is rounded to the parity of `highest`. */
  readonly first: number;
  readonly lowest: number;
  readonly highest: number;
  /** Stop at an order whose error is within this factor of the one to reach; 1 finds the lowest. */
  readonly nearEnough: number;
  /** At the highest order, stop as soon as the optimal error is proved to be above this one. */
  readonly abandonAbove?: number;
}

/** The convergence that is enough to choose the next order and to start it from this one. */
const ROUGH_EXCESS = 0.05;
const MAX_FIRST_ORDER = 32;
/**
 * A step in order is at most this many times the last. The error can stay level for a few orders,
 * and extrapolating from those would overshoot by far.
 */
const MAX_STEP_GROWTH = 6;

/** Halves `order` until it is small enough to solve from scratch. Doubling leads back to it. */
export function firstOrderToTry(order: number): number {
  return order > MAX_FIRST_ORDER ? firstOrderToTry(order / 2) : order;
}

/** The order at which the straight line through two solutions' log errors reaches `error`. */
function crossing(a: Solution, b: Solution, error: number): number {
  const slope = Math.log(b.error / a.error) / (b.order - a.order);
  return slope < 0 ? b.order + Math.log(error / b.error) / slope : NaN;
}

/**
 * Raises the order, at most doubling it each time, until one reaches the error, and then narrows
 * down to the lowest that does. Within one parity the error never rises with the order. Returns the
 * solution of every order tried, in ascending order.
 */
export function searchOrder(solver: OrderSolver, search: OrderSearch): Solution[] {
  const { error, highest } = search;
  const roundUp = (order: number): number => highest - 2 * Math.floor((highest - order) / 2);
  const tried: Solution[] = [];
  let missed =
    roundUp(Math.max(search.lowest, lowestOrder(solver.target.symmetry, highest & 1))) - 2;
  let reached = highest + 2;
  let guess = search.first;
  while (reached - missed > 2) {
    const order = clamp(roundUp(guess), missed + 2, reached - 2);
    const abandonAbove = order === highest ? search.abandonAbove : undefined;
    const solution = solver.solve(order, { excess: ROUGH_EXCESS, decide: error, abandonAbove });
    const previous = tried.findLast(isUsable);
    const lastStep = order - (tried.at(-1)?.order ?? 0);
    tried.push(solution);
    // An order that fails to converge is most likely too high for double precision.
    if (solution.error > error) missed = order;
    else reached = order;
    if (missed === order && isUsable(solution) && solution.error < error * search.nearEnough) break;
    guess = previous && isUsable(solution) ? crossing(previous, solution, error) : NaN;
    // A high first order comes from an earlier search and is near the answer, so try its neighbour.
    if (tried.length === 1 && order > MAX_FIRST_ORDER + 2)
      guess = missed === order ? order + 2 : order - 2;
    const furthest = order + Math.min(MAX_STEP_GROWTH * lastStep, order + 1);
    if (reached > highest) guess = Math.min(guess || Infinity, furthest);
    else if (!(guess > missed - 2 && guess < reached + 2)) guess = (missed + reached) / 2;
  }
  return tried.sort((a, b) => a.order - b.order);
}
