import type { Section } from '../design/types.js';
import { highestPeak } from '../math/maximise.js';
import type { Peak } from '../math/maximise.js';
import { Cascade, isComplex } from '../response/cascade.js';
import { searchGrid } from '../response/search-grid.js';
import { descendNotch } from './response/descend-notch.js';

const HALF_POWER_DB = -10 * Math.log10(2);
const TOLERANCE_DB = 1e-6;
/** A smaller rise or dip is round-off, or too slight to be a feature. */
const LEAST_FEATURE_DB = 0.01;
/** Levels under this are round-off, and count as this level. */
const FLOOR_DB = -240;
/** A filter whose peak is lower than this has no passband at 0 dB to measure from. */
const LOWEST_UNITY_DB = -1;
const BISECTIONS = 50;

export interface Level {
  readonly hz: number;
  readonly db: number;
}

/** The features of a magnitude response. One that the response does not have is left out. */
export interface Shape {
  readonly peak: Level;
  /** Where the response crosses half power, in ascending Hz. */
  readonly halfPowerHz: readonly number[];
  /** Whether that is half of the peak's power, because the response does not fall from 0 dB. */
  readonly isFromPeak: boolean;
  /** The bottom of the shallowest notch. */
  readonly notch?: Level | undefined;
  /** The highest side lobe. */
  readonly stopband?: Level | undefined;
  /** The group delay at 0 Hz if that passes, or else in the middle of the first passband. */
  readonly delay?: { readonly hz: number; readonly samples: number } | undefined;
}

/** The response on a grid that shows every lobe. */
interface Sweep {
  readonly dbAt: (hz: number) => number;
  readonly hz: Float64Array;
  readonly db: Float64Array;
}

/** The first and the last index of a stretch of the sweep. */
type Stretch = readonly [first: number, last: number];

function stretchesBelow({ db }: Sweep, level: number): Stretch[] {
  const stretches: [number, number][] = [];
  db.forEach((value, k) => {
    if (value >= level) return;
    if (db[k - 1] < level) stretches[stretches.length - 1][1] = k;
    else stretches.push([k, k]);
  });
  return stretches;
}

function crossing({ dbAt }: Sweep, level: number, above: number, below: number): number {
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (above + below) / 2;
    if (dbAt(middle) < level) below = middle;
    else above = middle;
  }
  return (above + below) / 2;
}

function highestIn({ dbAt, hz, db }: Sweep, [first, last]: Stretch): Level {
  const [grid, values] = [hz, db].map((all) => all.subarray(first, last + 1));
  const { at, value } = highestPeak(dbAt, grid, values, TOLERANCE_DB);
  return { hz: at, db: value };
}

/** The index of the first dip on the way from one index to another, or else of the lowest point. */
function firstDip({ db }: Sweep, from: number, to: number): number {
  const step = Math.sign(to - from);
  let lowest = from;
  for (let k = from; k !== to && db[k + step] <= db[lowest] + LEAST_FEATURE_DB; k += step) {
    if (db[k + step] < db[lowest]) lowest = k + step;
  }
  return lowest;
}

/** The highest lobe of a stopband, beyond the slopes that lead down from its passbands. */
function sideLobe(sweep: Sweep, [first, last]: Stretch): Level[] {
  const from = first === 0 ? first : firstDip(sweep, first, last);
  const to = last === sweep.db.length - 1 ? last : firstDip(sweep, last, first);
  if (from >= to) return [];
  const lobe = highestIn(sweep, [from, to]);
  return lobe.db > Math.min(sweep.db[from], sweep.db[to]) + LEAST_FEATURE_DB ? [lobe] : [];
}

function bottomOf({ dbAt, hz, db }: Sweep, [first, last]: Stretch): Level {
  let k = first;
  for (let next = first; next <= last; next++) if (db[next] < db[k]) k = next;
  const point = (index: number): Peak => ({ at: hz[index], value: db[index] });
  const bracket = [point(k - 1), point(k), point(k + 1)] as const;
  const { at, value } =
    db[k] > FLOOR_DB ? descendNotch(dbAt, bracket, TOLERANCE_DB, FLOOR_DB) : point(k);
  return { hz: at, db: value };
}

/** The stretches that lie between two passbands and have no lobe. A cut may stay above half power. */
function notchesOf(sweep: Sweep, stopbands: readonly Stretch[]): Level[] {
  const end = sweep.db.length - 1;
  const underBothEnds = Math.min(sweep.db[0], sweep.db[end]) - LEAST_FEATURE_DB;
  return (stopbands.length > 0 ? stopbands : stretchesBelow(sweep, underBothEnds))
    .filter((dip) => dip[0] > 0 && dip[1] < end && sideLobe(sweep, dip).length === 0)
    .map((dip) => bottomOf(sweep, dip));
}

const highestOf = (levels: readonly Level[]): Level | undefined =>
  levels.toSorted((one, other) => other.db - one.db).at(0);

/** Measures a stable filter from 0 Hz to fs/2. A complex or a silent filter has no such shape. */
export function measureShape(sections: readonly Section[], fs: number): Shape | undefined {
  if (isComplex(sections)) return undefined;
  const cascade = new Cascade(sections);
  const dbAt = (at: number): number => Math.max(cascade.magnitudeDb(at / fs), FLOOR_DB);
  const hz = searchGrid(cascade, 0, 0.5).map((cycles) => cycles * fs);
  const sweep = { dbAt, hz, db: hz.map(dbAt) };
  const end = hz.length - 1;
  const peak = highestIn(sweep, [0, end]);
  if (!(peak.db > FLOOR_DB && peak.db < Infinity)) return undefined;

  const isFromPeak = peak.db < LOWEST_UNITY_DB || sweep.db.every((db) => db >= HALF_POWER_DB);
  const level = HALF_POWER_DB + (isFromPeak ? peak.db : 0);
  const stopbands = stretchesBelow(sweep, level);
  const halfPowerHz = stopbands.flatMap(([first, last]) => [
    ...(first > 0 ? [crossing(sweep, level, hz[first - 1], hz[first])] : []),
    ...(last < end ? [crossing(sweep, level, hz[last + 1], hz[last])] : []),
  ]);
  const [lowEdge = peak.hz, highEdge = fs / 2] = halfPowerHz;
  const passingHz = sweep.db[0] >= level ? 0 : Math.sqrt(lowEdge * highEdge);
  const samples = cascade.groupDelay(passingHz / fs);
  return {
    peak,
    halfPowerHz,
    isFromPeak,
    notch: highestOf(notchesOf(sweep, stopbands)),
    stopband: highestOf(stopbands.flatMap((stopband) => sideLobe(sweep, stopband))),
    delay: Number.isFinite(samples) ? { hz: passingHz, samples } : undefined,
  };
}
