import { createAnalyserSetup } from '../../validation/analyser-schema.js';
import type { MeasureSetup } from '../../design/analyser.js';
import { runSteps } from '../../math/run-steps.js';
import { toSamples } from '../../math/samples.js';
import type { Samples, SamplesLike } from '../../math/samples.js';
import { checkRate } from './check-rate.js';
import { findCrossings } from './find-crossings.js';
import { findTurns } from './find-events.js';
import type { Events } from './find-events.js';
import { meanPeriod } from './mean-period.js';
import { phaseSlope } from './phase-slope.js';
import { savitzkyGolaySteps } from './savitzky-golay.js';

export interface Mark {
  /** Seconds from the first sample. */
  readonly time: number;
  readonly value: number;
}

/** Measurements of the real part. Only the phase slope also uses the imaginary part. */
export interface Measurement {
  readonly min: Mark;
  readonly max: Mark;
  /** The maximum minus the minimum, shown as ΔY. */
  readonly range: number;
  readonly peaks: readonly Mark[];
  readonly troughs: readonly Mark[];
  readonly crossings: readonly Mark[];
  /** Seconds and Hz. Absent when the method finds no whole period. */
  readonly period?: number;
  readonly frequency?: number;
}

type Method = Omit<MeasureSetup, 'of'>;

function* turnsOf(values: Float64Array, range: number, setup: Method): Generator<number, Events> {
  if (setup.method === 'differences') return findTurns(values, setup.hysteresis * range);
  if (setup.method !== 'savitzky-golay') return { rising: [], falling: [] };
  const { rising, falling } = findCrossings(
    yield* savitzkyGolaySteps(values, setup),
    setup.hysteresis,
  );
  const centre = (position: number): number => position + (setup.length - 1) / 2;
  return { rising: rising.map(centre), falling: falling.map(centre) };
}

export function* measureSteps(
  samples: Samples,
  fs: number,
  setup: Method,
): Generator<number, Measurement> {
  const values = samples.re;
  const mark = (position: number): Mark => {
    const [left, right] = [values[Math.floor(position)], values[Math.ceil(position)]];
    return { time: position / fs, value: left + (right - left) * (position % 1) };
  };
  let [lowest, highest] = [0, 0];
  for (let n = 1; n < values.length; n++) {
    if (values[n] < values[lowest]) lowest = n;
    if (values[n] > values[highest]) highest = n;
  }
  const range = values[highest] - values[lowest];
  const turns = yield* turnsOf(values, range, setup);
  const crossings = setup.method === 'zero-crossings' && findCrossings(values, setup.hysteresis);
  const cycles =
    setup.method === 'phase-slope'
      ? phaseSlope(samples)
      : 1 / (meanPeriod(crossings || turns, values) ?? NaN);
  const crossed = crossings ? [...crossings.rising, ...crossings.falling] : [];
  return {
    min: mark(lowest),
    max: mark(highest),
    range,
    peaks: turns.falling.map(mark),
    troughs: turns.rising.map(mark),
    crossings: crossed.sort((a, b) => a - b).map(mark),
    ...(cycles ? { period: 1 / Math.abs(cycles * fs), frequency: cycles * fs } : {}),
  };
}

/** Extremes, and by the chosen method peaks, troughs or zero crossings, period and frequency. */
export function measureSignal(
  samples: SamplesLike,
  fs: number,
  options: Partial<Method> = {},
): Measurement {
  checkRate(fs);
  const signal = toSamples(samples);
  if (signal.re.length === 0) throw new RangeError('A measurement needs at least one sample.');
  return runSteps(measureSteps(signal, fs, createAnalyserSetup({ measure: options }).measure));
}
