import { isPassband, specificationOf } from '../../engine/entries/design.js';
import type { Band, Design, Section } from '../../engine/entries/design.js';
import { enabledIndices, enabledStageDesign, listHandles } from '../../engine/entries/editing.js';
import { lowestCorner } from '../../engine/entries/filter.js';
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
/** Up to this sample rate, a logarithmic axis takes in all that can be heard. */
const HIGHEST_AUDIO_FS = 384_000;
const LOWEST_AUDIBLE_HZ = 20;
/** Where a level can be dragged, the axis reaches this far to each side of 0 dB, at the least. */
const LEAST_GAIN_REACH_DB = { db: 15, linear: 6 };
/** And it reaches this far beyond each such level. */
const DRAG_ROOM_DB = 3;

/** Those of the whole cascade, and those of each stage in use. */
function allBands(design: Design): Band[] {
  const stages = enabledIndices(design).map((index) => enabledStageDesign(design, index));
  return [design, ...stages].flatMap((one) => specificationOf(one)?.bands ?? []);
}

/** A round frequency under the lowest band edge, handle or corner. */
function logStart(design: Design, sections: readonly Section[]): number {
  const { fs } = design;
  const edges = allBands(design).flatMap(({ from, to }) => [from, to]);
  const features = [
    ...edges.map((hz) => hz / 5),
    ...listHandles(design).map(({ handle }) => handle.hz / 2),
    (lowestCorner(sections) * fs) / 2,
  ];
  const lowest = Math.min(fs / 400, ...features.filter((hz) => hz > 0));
  if (fs <= HIGHEST_AUDIO_FS && lowest >= LOWEST_AUDIBLE_HZ) return LOWEST_AUDIBLE_HZ;
  return 10 ** Math.floor(Math.log10(lowest));
}

/** The levels to take in, so that each handle with a gain has room to be dragged. */
function levelsForDragging(design: Design, { magnitude }: Display): number[] {
  const levels = listHandles(design).flatMap(({ handle }) =>
    handle.atLevel && handle.db !== undefined
      ? [handle.db - DRAG_ROOM_DB, handle.db + DRAG_ROOM_DB]
      : [],
  );
  const reach = LEAST_GAIN_REACH_DB[magnitude === 'linear' ? 'linear' : 'db'];
  return levels.length > 0 ? [-reach, reach, ...levels] : [];
}

/** @param sections Show where a filter without bands or handles has its lowest corner. */
export function frequencyAxis(
  design: Design,
  { scale, twoSided }: Display,
  sections: readonly Section[] = [],
): AxisSpec {
  const half = design.fs / 2;
  const axis = { title: 'Frequency', unit: 'Hz' };
  if (scale !== 'log')
    return { ...axis, auto: [twoSided ? -half : 0, half], limits: [-half, half] };
  const limits: Range = [half * LOG_REACH, half];
  return {
    ...axis,
    log: true,
    limits,
    auto: [Math.max(logStart(design, sections), limits[0]), half],
  };
}

/** From the peak to some way under the deepest stop level, in round steps so that it seldom moves. */
export function magnitudeAxis(
  design: Design,
  curvesDb: readonly Curve[],
  display: Display,
): AxisSpec {
  const [lowestDb, peakDb] = extent(curvesDb.flatMap(({ y }) => extent(y) ?? [])) ?? [0, 0];
  const bands = allBands(design);
  const dragLevels = levelsForDragging(design, display);
  const stopLevels = bands.flatMap((band) => (isPassband(band) ? [] : [-band.attenuation]));
  const gains = bands.filter(isPassband).map(({ gain = 0 }) => gain);
  const topDb = Math.min(Math.max(peakDb, ...gains), HIGHEST_FITTED_DB);
  if (display.magnitude === 'linear') {
    const top = fromDb(Math.max(topDb, ...dragLevels)) * 1.04;
    return { title: 'Magnitude', auto: roundOutwards([0, top], roundStep(top / 24)) };
  }
  const bottomDb =
    stopLevels.length > 0
      ? Math.min(...stopLevels, topDb) - BELOW_STOP_LEVEL_DB
      : Math.min(Math.max(lowestDb, topDb - USUAL_DEPTH_DB), topDb - 10) - 1;
  const from = Math.min(bottomDb, ...dragLevels);
  const step = roundStep((Math.max(topDb, ...dragLevels) - from) / 14);
  return {
    title: 'Magnitude',
    unit: 'dB',
    auto: roundOutwards([from, Math.max(topDb + 0.3 * step, ...dragLevels)], step),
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
