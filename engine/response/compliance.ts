import { bandLimits, isPassband, rippleToReach, slopeDb, slopeOf } from '../design/bands.js';
import type { Requirement } from '../design/bands.js';
import type { Band, Section } from '../design/types.js';
import { highestPeak } from '../math/maximise.js';
import type { Peak } from '../math/maximise.js';
import { valuesOn } from '../math/values-on.js';
import { Cascade } from './cascade.js';
import { searchGrid } from './search-grid.js';

/** A limit that is met exactly may be passed by this much round-off. */
export const COMPLIANCE_TOLERANCE_DB = 1e-6;
const SEARCH_TOLERANCE_DB = 1e-9;
/** A relative error is 0/0 at 0 Hz, so a sloped passband starts at this fraction of its end. */
const SLOPE_START = 1e-3;

export interface BandCompliance {
  readonly met: boolean;
  /** A passband's ripple or a stopband's attenuation, dB. */
  readonly achieved: number;
  /** Hz: where the response is nearest to a limit, or furthest past it. */
  readonly worstAt: number;
  /** How far inside the limit the response is there, dB; negative outside. */
  readonly margin: number;
}

export interface Compliance {
  readonly met: boolean;
  readonly bands: readonly BandCompliance[];
}

/** Searches whole bands, at negative frequencies too if the filter is complex. */
export function measureCompliance(
  sections: readonly Section[],
  requirement: Requirement,
  fs: number,
): Compliance {
  const cascade = new Cascade(sections);
  const bands = requirement.bands.map((band) => measureBand(cascade, requirement, band, fs));
  return { met: bands.every(({ met }) => met), bands };
}

/** The part of a band, in Hz, over which its limits can be compared with the response. */
export function measuredRange({ response }: Requirement, band: Band): [number, number] {
  const startsAtNull = band.from === 0 && isPassband(band) && slopeOf(response) !== 0;
  return [startsAtNull ? SLOPE_START * band.to : band.from, band.to];
}

function measureBand(
  cascade: Cascade,
  requirement: Requirement,
  band: Band,
  fs: number,
): BandCompliance {
  const [from, to] = measuredRange(requirement, band).map((hz) => hz / fs);
  const isSloped = isPassband(band) && slopeOf(requirement.response) !== 0;
  const level = (cycles: number): number =>
    cascade.magnitudeDb(cycles) - (isSloped ? slopeDb(requirement.response, cycles, 1) : 0);
  const grids = [searchGrid(cascade, from, to)];
  if (cascade.complex) grids.push(searchGrid(cascade, -to, -from));
  const levels = grids.map((grid) => valuesOn(grid, level));

  const extreme = (sign: number): Peak => {
    const peaks = grids.map((grid, side) =>
      highestPeak(
        (cycles) => sign * level(cycles),
        grid,
        sign > 0 ? levels[side] : valuesOn(levels[side], (db) => -db),
        SEARCH_TOLERANCE_DB,
      ),
    );
    const { at, value } = peaks.reduce((x, y) => (y.value > x.value ? y : x));
    const edge = [band.from, band.to].find((hz) => hz / fs === at);
    return { at: edge ?? at * fs, value: sign * value };
  };
  const verdict = (achieved: number, worstAt: number, margin: number): BandCompliance => ({
    met: margin >= -COMPLIANCE_TOLERANCE_DB,
    achieved,
    worstAt,
    margin,
  });

  const { lowerDb, upperDb } = bandLimits(requirement, band);
  const top = extreme(1);
  if (!isPassband(band)) return verdict(-top.value, top.at, upperDb - top.value);

  const bottom = extreme(-1);
  const achieved = Math.max(
    rippleToReach(requirement, band, top.value),
    rippleToReach(requirement, band, bottom.value),
    top.value - bottom.value,
  );
  const [roomAbove, roomBelow] = [upperDb - top.value, bottom.value - lowerDb];
  // The ripples of an IIR reach the upper limit by design, so that limit counts only when exceeded.
  const topIsWorse =
    roomAbove < roomBelow && (requirement.isRippleCentred || roomAbove < -COMPLIANCE_TOLERANCE_DB);
  return topIsWorse
    ? verdict(achieved, top.at, roomAbove)
    : verdict(achieved, bottom.at, roomBelow);
}
