import { exchange, isReached, type Goal, type Solution } from './exchange.js';
import { level, type Levelled } from './level.js';
import { greedyReference, scaledReference } from './reference.js';
import { roundOffError, type Target } from './target.js';

/** A reference with fewer points says too little about where those of another order belong. */
const SMALLEST_SCALABLE = 8;
/** A solution with a larger excess is too far from converged to start another order from. */
const MAX_USABLE_EXCESS = 0.5;
const GREEDY_ATTEMPTS = 8;

export function isUsable({ excess, isSteady }: Solution): boolean {
  return isSteady || excess <= MAX_USABLE_EXCESS;
}

/**
 * Runs the exchange for one target at any order, starting from the nearest order already solved.
 */
export class OrderSolver {
  private readonly solutions = new Map<number, Solution>();

  constructor(
    readonly target: Target,
    private readonly onIteration: (order: number) => void,
  ) {}

  solve(order: number, goal: Goal): Solution {
    let best: Solution | undefined;
    for (const start of this.starts(order)) {
      const solution = exchange(this.target, start, goal, this.onIteration);
      if (!best || solution.excess < best.excess) best = solution;
      if (isUsable(solution)) this.solutions.set(order, solution);
      if (isUsable(solution) || isReached(solution, goal)) return solution;
    }
    return best!;
  }

  /** References to start from, the most promising first. There is always at least one. */
  private *starts(order: number): Generator<Levelled> {
    const { target } = this;
    const distance = (other: Solution): number =>
      Math.abs(other.order - order) + ((other.order - order) & 1) * 1.5;
    const nearest = [...this.solutions.values()].sort((a, b) => distance(a) - distance(b)).at(0);
    if (nearest?.order === order) yield nearest;
    else if (nearest && nearest.reference.length >= SMALLEST_SCALABLE) {
      const scaled = level(target, order, scaledReference(target, order, nearest.reference));
      if (scaled.error > 0) yield scaled;
    }
    // Too many points in the gaps make the levelled error negative. Assuming a lower error moves
    // points from the gaps into the bands.
    let error = Math.max(nearest?.error ?? 1, roundOffError(target));
    for (let attempt = 1; attempt <= GREEDY_ATTEMPTS; attempt++, error /= 30) {
      const start = level(target, order, greedyReference(target, order, error));
      if (start.error > 0 || attempt === GREEDY_ATTEMPTS) yield start;
    }
  }
}
