import type { CurvePoint, Section } from '../../design/types.js';
import { omegaOf } from './factor-model.js';
import { fitBiquads } from './fit-biquads.js';
import { ratioSteps } from './portable-math.js';
import type { LevelSample } from './refine-model.js';
import { curveGrid, targetDb } from './target-curve.js';

const GRID_COUNT = 120;
const GRID_COUNT_PER_ORDER = 6;
/** Between least squares, which neglects a narrow error, and minimax, which follows noise. */
const ERROR_POWER = 4;
/** Beyond the points an error counts little, and least where the curve merely goes on falling. */
const OUTSIDE = { weight: 0.004, scales: [0.05, 0.005] } as const;
const OUTSIDE_COUNT = 12;
/** The level is watched down to this fraction of the first point's frequency. */
const OUTSIDE_REACH = 1e-2;

/** Stable biquads of minimum phase that follow the curve. An odd order has one first-order section. */
export function curveBiquads(points: readonly CurvePoint[], order: number, fs: number): Section[] {
  const grid = curveGrid(points, GRID_COUNT + GRID_COUNT_PER_ORDER * order);
  const span = grid.reduce((sum, { width }) => sum + width, 0);
  const inside = grid.map(({ hz, width }): LevelSample => ({
    omega: omegaOf(hz, fs),
    db: targetDb(points, hz),
    // Half of the weight goes by octaves, and half to where the points are close together.
    weight: (width / span + 1 / grid.length) / 2,
    scales: [1, 1],
  }));
  const beyond = (end: LevelSample, furthest: number): LevelSample[] =>
    end.omega === furthest || end.omega === 0 || furthest === 0
      ? []
      : ratioSteps(furthest, end.omega, OUTSIDE_COUNT).map((omega) => ({
          ...OUTSIDE,
          omega,
          db: end.db,
        }));
  const [first, last] = [inside[0], inside[inside.length - 1]];
  const samples = [
    ...beyond(first, first.omega * OUTSIDE_REACH),
    ...inside,
    ...beyond(last, omegaOf(fs / 2, fs)).reverse(),
  ];
  return fitBiquads(samples, order, ERROR_POWER).sections;
}
