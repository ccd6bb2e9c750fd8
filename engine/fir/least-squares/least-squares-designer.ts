import type { TapDesigner } from '../measured/design-measured.js';
import { unsettledTaps } from '../refusals.js';
import type { Segment } from '../target.js';
import { GrowingSolver } from './growing-solver.js';
import { NormalEquations, tapsOfCosines } from './normal-equations.js';

/** A band with a smaller share of the greatest weight would be lost in the equations' round-off. */
const LEAST_WEIGHT = 1e-8;

/** Least squares, with each band's error measured against its own tolerance. */
export function leastSquaresDesigner(bands: readonly Segment[]): TapDesigner {
  const tightest = Math.min(...bands.map(({ tolerance }) => tolerance));
  const weighted = {
    edges: bands.flatMap(({ from, to }) => [from / Math.PI, to / Math.PI]),
    gains: bands.flatMap(({ centre }) => [centre, centre]),
    weights: bands.map(({ tolerance }) => Math.max((tightest / tolerance) ** 2, LEAST_WEIGHT)),
  };
  const solvers = [0, 1].map((odd) => new GrowingSolver(new NormalEquations(weighted, odd)));
  const tapsAt = (order: number): number[] =>
    tapsOfCosines(solvers[order % 2].solve((order >> 1) + 1), order);
  return {
    atOrder(order) {
      const taps = tapsAt(order);
      if (!taps.every(Number.isFinite)) throw unsettledTaps();
      return taps;
    },
    // The peak error does not fall steadily with the order, so every order is tried.
    lowest(search) {
      for (let order = search.step; order <= search.highest; order += search.step) {
        const taps = tapsAt(order);
        if (!taps.every(Number.isFinite)) break;
        if (search.meets(taps)) return taps;
      }
      return undefined;
    },
    typicalTries: (estimate) => estimate,
  };
}
