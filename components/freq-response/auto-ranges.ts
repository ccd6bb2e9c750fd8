import { isPassband, specificationOf } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import type { Curve } from '../../engine/entries/filter.js';
import { extent, fromDb } from '../../engine/entries/numbers.js';
import { roundOutwards, roundStep } from '../chart/ticks.js';
import type { AxisSpec, Range } from '../chart/types.js';
import type { Display } from './display.js';

/** A logarithmic axis can be taken this far below fs/2. */
const LOG_REACH = 1e-12;
const BELOW_STOP_LEVEL_DB = 30;
const USUAL_DEPTH_DB = 80;
/** A pole on the unit circle would otherwise push everything else off the chart. */
const HIGHEST_FITTED_DB = 200;

export function frequencyAxis(design: Design, { scale, twoSided }: Display): AxisSpec {
  const half = design.fs / 2;
  const axis = { title: 'Frequency', unit: 'Hz' };
  if (scale !== 'log')
    return { ...axis, auto: [twoSided ? -half : 0, half], limits: [-half, half] };
  const edges = specificationOf(design)?.bands.flatMap(({ from, to }) => [from, to]) ?? [];
  const lowest = Math.min(half / 200, ...edges.filter(Boolean).map((hz) => hz / 5));
  const limits: Range = [half * LOG_REACH, half];
  return {
    ...axis,
    log: true,
    limits,
    auto: [Math.max(10 ** Math.floor(Math.log10(lowest)), limits[0]), half],
  };
}

/** From the peak to some way under the deepest stop level, in round steps so that it seldom moves. */
export function magnitudeAxis(design: Design, curveDb: Curve, { magnitude }: Display): AxisSpec {
  const [lowestDb, peakDb] = extent(curveDb.y) ?? [0, 0];
  const bands = specificationOf(design)?.bands ?? [];
  const stopLevels = bands.flatMap((band) => (isPassband(band) ? [] : [-band.attenuation]));
  const gains = bands.filter(isPassband).map(({ gain = 0 }) => gain);
  const topDb = Math.min(Math.max(peakDb, ...gains), HIGHEST_FITTED_DB);
  if (magnitude === 'linear') {
    const top = fromDb(topDb) * 1.04;
    return { title: 'Magnitude', auto: roundOutwards([0, top], roundStep(top / 24)) };
  }
  const bottomDb =
    stopLevels.length > 0
      ? Math.min(...stopLevels, topDb) - BELOW_STOP_LEVEL_DB
      : Math.min(Math.max(lowestDb, topDb - USUAL_DEPTH_DB), topDb - 10) - 1;
  const step = roundStep((topDb - bottomDb) / 14);
  return {
    title: 'Magnitude',
    unit: 'dB',
    auto: roundOutwards([bottomDb, topDb + 0.3 * step], step),
  };
}

/** Fits the values with a little room, and includes zero for a delay. */
export function secondaryRange(values: ArrayLike<number>, unit: string): Range {
  const [lowest, highest] = extent(values) ?? [0, 1];
  const isDelay = unit !== '°';
  const [from, to] = isDelay ? [Math.min(lowest, 0), Math.max(highest, 0)] : [lowest, highest];
  const room = Math.max((to - from) * 0.04, isDelay ? 0.01 : 1e-3);
  const padded: Range = [isDelay && from > -1e-9 ? 0 : from - room, to + room];
  return to - from < 1e-9
    ? [from - 1, to + 1]
    : roundOutwards(padded, roundStep((to - from) / 12, unit));
}
