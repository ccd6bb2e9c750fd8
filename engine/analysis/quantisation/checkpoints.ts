import { bandLimits, isPassband, slopeDb } from '../../design/bands.js';
import type { Design, Section } from '../../design/types.js';
import { fromDb } from '../../math/decibels.js';
import { requirementOfDesign } from '../../methods/methods.js';
import { Cascade } from '../../response/cascade.js';
import { measuredRange } from '../../response/compliance.js';
import { searchGrid } from '../../response/search-grid.js';

/** Without bands, the magnitude may move by this share of its peak. */
const RESPONSE_TOLERANCE = 0.01;

/** A frequency, as a fraction of fs, and the magnitudes that are allowed there. */
export interface Checkpoint {
  readonly cycles: number;
  readonly lower: number;
  readonly upper: number;
}

function thinned(grid: Float64Array, most: number): number[] {
  const stride = Math.ceil(grid.length / most);
  return [...grid].filter((_, i) => i % stride === 0 || i === grid.length - 1);
}

/** The limits of a design's bands or, when it has none, limits around its own response. */
export function checkpointsOf(
  design: Design,
  ideal: readonly Section[],
  mostPerBand = Infinity,
): Checkpoint[] {
  const cascade = new Cascade(ideal);
  const gridOf = (from: number, to: number): number[] => {
    const grid = searchGrid(cascade, from, to);
    return thinned(grid, Math.min(mostPerBand, grid.length));
  };
  const requirement = requirementOfDesign(design);
  if (!requirement) {
    const grid = gridOf(cascade.complex ? -0.5 : 0, 0.5);
    const levels = grid.map((cycles) => fromDb(cascade.magnitudeDb(cycles)));
    const room = RESPONSE_TOLERANCE * levels.reduce((peak, level) => Math.max(peak, level), 0);
    return grid.map((cycles, i) => ({ cycles, lower: levels[i] - room, upper: levels[i] + room }));
  }
  return requirement.bands.flatMap((band) => {
    const [from, to] = measuredRange(requirement, band);
    const { lowerDb, upperDb } = bandLimits(requirement, band);
    return gridOf(from / design.fs, to / design.fs).map((cycles) => {
      const slope = isPassband(band) ? slopeDb(requirement.response, cycles, 1) : 0;
      const upper = fromDb(upperDb + slope);
      return { cycles, lower: isPassband(band) ? fromDb(lowerDb + slope) : -upper, upper };
    });
  });
}

/** Leaves limits that are met exactly a little more room than the compliance check does. */
const ROUND_OFF = 1e-6;

export function passesCheckpoints(
  sections: readonly Section[],
  checkpoints: readonly Checkpoint[],
): boolean {
  const cascade = new Cascade(sections);
  return checkpoints.every(({ cycles, lower, upper }) => {
    const level = fromDb(cascade.magnitudeDb(cycles));
    return level >= lower * (1 - ROUND_OFF) && level <= upper * (1 + ROUND_OFF);
  });
}
