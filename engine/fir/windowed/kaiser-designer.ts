import { clamp } from '../../math/clamp.js';
import { highestPeak } from '../../math/maximise.js';
import { estimateError } from '../measured/band-error.js';
import type { Search, TapDesigner } from '../measured/design-measured.js';
import type { Segment } from '../target.js';
import { KERNELS } from './ideal-responses.js';
import { betaForTransition } from './kaiser-formulas.js';
import { kaiserWindow } from './symmetric-window.js';

const BETA_GRID_POINTS = 7;
/** The search for beta ends when it could lower the error by no more than this fraction. */
const BETA_TOLERANCE = 0.002;
/**
 * The error does not fall steadily with the order, so the orders below one that meets the bands are
 * tried too, until a run of them has missed. The run holds about this many taps in all.
 */
const TAPS_IN_RUN = 30_000;
const SHORTEST_RUN = 12;
const TYPICAL_TRIES = 20;

/** The ideal response steps from one band's gain to the next in the middle of each transition. */
function idealTaps(bands: readonly Segment[], order: number): number[] {
  const middles = bands.slice(1).map(({ from }, k) => (bands[k].to + from) / (2 * Math.PI));
  const edges = [0, ...middles, 1];
  return Array.from({ length: order + 1 }, (_, n) => {
    const t = Math.abs(n - order / 2);
    return bands.reduce(
      (sum, { centre }, k) =>
        sum + centre * (KERNELS.flat(edges[k + 1], t) - KERNELS.flat(edges[k], t)),
      0,
    );
  });
}

/** The taps with the beta that leaves the least error in the bands. */
function bestTaps(bands: readonly Segment[], order: number): number[] {
  const ideal = idealTaps(bands, order);
  const tapsAt = (beta: number): number[] =>
    kaiserWindow(order + 1, beta).map((weight, n) => weight * ideal[n] + 0);
  const merit = (beta: number): number => -Math.log(estimateError(tapsAt(beta), bands));

  // Kaiser's formula is a good first guess for each transition. Any of them may be the one that
  // limits the filter, but in a step between equal gains there is nothing to limit.
  const guesses = bands
    .slice(1)
    .flatMap(({ from, centre }, k) =>
      centre === bands[k].centre
        ? []
        : betaForTransition(order, (from - bands[k].to) / (2 * Math.PI)),
    );
  if (guesses.length === 0) return tapsAt(0);
  const guess = Math.min(...guesses);
  const [low, high] = [Math.max(0.8 * guess - 1, 0), 1.1 * guess + 1.5];
  const grid = Array.from(
    { length: BETA_GRID_POINTS },
    (_, k) => low + ((high - low) * k) / (BETA_GRID_POINTS - 1),
  );
  return tapsAt(highestPeak(merit, grid, grid.map(merit), BETA_TOLERANCE).at);
}

function lowestTaps(bands: readonly Segment[], search: Search): number[] | undefined {
  const { estimate, highest, step } = search;
  const tried = new Map<number, number[] | undefined>();
  const meeting = (order: number): number[] | undefined => {
    if (!tried.has(order)) {
      const taps = bestTaps(bands, order);
      tried.set(order, search.meets(taps) ? taps : undefined);
    }
    return tried.get(order);
  };

  // Double and then bisect over the even orders, which every response allows.
  let [missed, met] = [0, clamp(2 * Math.ceil(estimate / 2), 2, highest)];
  while (!meeting(met)) {
    if (met === highest) return undefined;
    [missed, met] = [met, Math.min(2 * met, highest)];
  }
  while (met - missed > 2) {
    const middle = 2 * Math.round((missed + met) / 4);
    if (meeting(middle)) met = middle;
    else missed = middle;
  }
  const run = step * Math.max(TAPS_IN_RUN / met, SHORTEST_RUN);
  for (let order = met - step; order >= Math.max(met - run, 1); order -= step) {
    if (meeting(order)) met = order;
  }
  return meeting(met);
}

/** The window method with Kaiser's window, whose beta is tuned to the bands at each order. */
export function kaiserDesigner(bands: readonly Segment[]): TapDesigner {
  return {
    atOrder: (order) => bestTaps(bands, order),
    lowest: (search) => lowestTaps(bands, search),
    typicalTries: () => TYPICAL_TRIES,
  };
}
