import { MAX_ATTENUATION_DB } from '../../design/limits.js';
import type { CurvePoint, Section } from '../../design/types.js';
import { arg } from '../../math/complex.js';
import { polynomialRoots } from '../../math/polynomial-roots.js';
import { trim } from '../../math/polynomial.js';
import { Cascade } from '../../response/cascade.js';
import { polesOf } from '../../response/factors-of.js';
import { orderOf } from '../../sections/section.js';
import { curveGrid, targetDb } from './target-curve.js';

const GRID_COUNT = 800;
/** An FIR's error ripples evenly in frequency, so even steps are measured as well. */
const STEPS_PER_ORDER = 4;
const LEAST_STEPS = 256;

/** How far a filter is from a curve, in dB. */
export interface CurveError {
  /** From the first point to the last. */
  readonly largest: number;
  readonly largestAtHz: number;
  readonly rms: number;
  readonly largestAtPoints: number;
  readonly rmsAtPoints: number;
  /** How far the level beyond the points rises above the highest of them. */
  readonly overshoot: number;
}

/** The frequencies of the biquads' poles and zeros, where a narrow peak or dip would be. */
function rootFrequencies(sections: readonly Section[], fs: number): number[] {
  return sections
    .filter(({ a }) => a.length > 1)
    .flatMap((section) => [...polesOf(section), ...polynomialRoots(trim({ re: section.b }))])
    .map((root) => (Math.abs(arg(root)) * fs) / (2 * Math.PI));
}

export function curveError(
  sections: readonly Section[],
  points: readonly CurvePoint[],
  fs: number,
): CurveError {
  const cascade = new Cascade(sections);
  const levelAt = (hz: number): number =>
    Math.max(cascade.magnitudeDb(hz / fs), -MAX_ATTENUATION_DB);
  const measure = (hz: number): { hz: number; error: number } => ({
    hz,
    error: Math.abs(levelAt(hz) - targetDb(points, hz)),
  });
  const steps = Math.max(STEPS_PER_ORDER * orderOf(sections), LEAST_STEPS);
  const others = [
    ...Array.from({ length: steps + 1 }, (_, k) => (k * fs) / (2 * steps)),
    ...rootFrequencies(sections, fs),
  ];
  const isInside = (hz: number): boolean =>
    hz >= points[0][0] && hz <= points[points.length - 1][0];
  const grid = curveGrid(points, GRID_COUNT).map(({ hz, width }) => ({ ...measure(hz), width }));
  const span = grid.reduce((sum, { width }) => sum + width, 0);
  const worst = [...grid, ...others.filter(isInside).map(measure)].reduce((x, y) =>
    y.error > x.error ? y : x,
  );
  const atPoints = points.map(([hz]) => measure(hz).error);
  const highest = Math.max(...points.map(([, db]) => db));
  return {
    largest: worst.error,
    largestAtHz: worst.hz,
    rms: Math.sqrt(grid.reduce((sum, { error, width }) => sum + width * error ** 2, 0) / span),
    largestAtPoints: Math.max(...atPoints),
    rmsAtPoints: Math.hypot(...atPoints) / Math.sqrt(points.length),
    overshoot: others
      .filter((hz) => !isInside(hz))
      .reduce((most, hz) => Math.max(most, levelAt(hz) - highest), 0),
  };
}
