import { isPassband } from '../../design/bands.js';
import type { Design } from '../../design/types.js';
import { toDb } from '../../math/decibels.js';
import { highestPeak } from '../../math/maximise.js';
import { requirementOfDesign } from '../../methods/methods.js';
import type { Cascade } from '../../response/cascade.js';
import { measuredRange } from '../../response/compliance.js';
import { searchGrid } from '../../response/search-grid.js';

/** A range of frequencies, as fractions of fs. */
export type Range = readonly [from: number, to: number];

const HALF_POWER_DB = toDb(Math.SQRT2);
const DELAY_TOLERANCE_SAMPLES = 1e-9;

/** The passbands, or without a specification wherever the response is within 3 dB of its peak. */
export function passRanges(design: Design, cascade: Cascade): Range[] {
  const requirement = requirementOfDesign(design);
  if (!requirement) return halfPowerRanges(cascade);
  return requirement.bands.filter(isPassband).flatMap((band): Range[] => {
    const [from, to] = measuredRange(requirement, band).map((hz) => hz / design.fs);
    const positive: Range = [from, to];
    return cascade.complex ? [[-to, -from], positive] : [positive];
  });
}

function halfPowerRanges(cascade: Cascade): Range[] {
  const level = (cycles: number): number => cascade.magnitudeDb(cycles);
  const grid = searchGrid(cascade, cascade.complex ? -0.5 : 0, 0.5);
  const levels = grid.map(level);
  const floorDb = highestPeak(level, grid, levels, 1e-6).value - HALF_POWER_DB;
  const edge = (inside: number, outside = inside): number => {
    for (let step = 0; step < 40; step++) {
      const middle = (inside + outside) / 2;
      if (level(middle) >= floorDb) inside = middle;
      else outside = middle;
    }
    return inside;
  };
  const ranges: Range[] = [];
  let start = 0;
  levels.forEach((db, i) => {
    if (!(db >= floorDb)) return;
    if (!(levels[i - 1] >= floorDb)) start = edge(grid[i], grid[i - 1]);
    if (!(levels[i + 1] >= floorDb)) ranges.push([start, edge(grid[i], grid[i + 1])]);
  });
  return ranges;
}

/** The highest group delay in the ranges minus the lowest, in samples. */
export function delaySpread(cascade: Cascade, ranges: readonly Range[]): number {
  const [highest, lowest] = [[], []] as number[][];
  for (const [from, to] of ranges) {
    const grid = searchGrid(cascade, from, to);
    const delays = grid.map((cycles) => cascade.groupDelay(cycles));
    const extreme = (sign: number): number =>
      sign *
      highestPeak(
        (cycles) => sign * cascade.groupDelay(cycles),
        grid,
        delays.map((delay) => sign * delay),
        DELAY_TOLERANCE_SAMPLES,
      ).value;
    highest.push(extreme(1));
    lowest.push(extreme(-1));
  }
  return Math.max(...highest) - Math.min(...lowest);
}
