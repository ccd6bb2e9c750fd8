import { FILE_SLOTS, MAX_FRAME_LENGTH } from '../design/analyser.js';
import type { AnalyserSetup, SourceName, Wave, WindowName } from '../design/analyser.js';
import { roundToDigits } from '../units/format.js';
import type { Probe } from './probe-filter.js';
import { playedFiles } from './signal-generator.js';
import type { GeneratorPlan, Recordings } from './sources.js';

const TEST_SIGNAL: readonly SourceName[] = ['sineA', 'sineB', 'noise'];
/** The automatic frame lengths. They are few, so the time axis seldom changes during a drag. */
const FRAME_LENGTHS = [500, 1000, 2000, 5000, 10_000, 20_000, 50_000];
const RECORDING_FRAME_LENGTH = 2000;
const PERIODS_SHOWN = 5;
const DELAYS_SHOWN = 4;
/** At automatic speed, a sample stays on screen for at least this long. */
const CROSSING_S = 4;

export interface SignalPlan {
  readonly generator: GeneratorPlan;
  /** Samples on screen. */
  readonly length: number;
  /** The samples in the longest file that is played, counted from its offset. */
  readonly fileLength: number | undefined;
  /** The speed of a stream, where 1 is real time. */
  readonly speed: number;
  /** Whether the sources are only impulses and sweeps, which a window would hide in part. */
  readonly isTransient: boolean;
  /** The spectrum's window. */
  readonly window: WindowName;
}

export interface SignalContext {
  readonly fs: number;
  readonly probe: Probe;
  readonly files: Recordings;
  /** The sources that `auto` selects. By default these are the files, or else a test signal. */
  readonly automatic?: readonly SourceName[] | undefined;
}

/** Works out everything that the set-up leaves automatic. */
export function planSignal(
  { generator, run, spectrum }: AnalyserSetup,
  { fs, probe, files, automatic }: SignalContext,
): SignalPlan {
  const loaded = FILE_SLOTS.filter((slot) => files[slot]);
  const fallback = automatic ?? (loaded.length > 0 ? loaded : TEST_SIGNAL);
  const sources = generator.sources === 'auto' ? fallback : generator.sources;
  const played = playedFiles({ ...generator, sources }, files).map(({ length }) => length);
  const fileLength = played.length > 0 ? Math.max(...played) : undefined;

  const settling = (PERIODS_SHOWN * fs) / probe.passHz + DELAYS_SHOWN * probe.delay;
  const frame = FRAME_LENGTHS.find((length) => length >= settling) ?? MAX_FRAME_LENGTH;
  const isWhole = run.mode === 'block' || fileLength === undefined;
  const length = orElse(run.frameLength, isWhole ? (fileLength ?? frame) : RECORDING_FRAME_LENGTH);

  const tuned = <Given extends Wave>(wave: Given, hz: number): Given & Wave<never> => ({
    ...wave,
    frequency: orElse(wave.frequency, hz),
  });
  const slowHz = roundToDigits((PERIODS_SHOWN * fs) / frame, 2);
  const { sweep } = generator;
  const isTransient =
    sources.length > 0 && sources.every((name) => name === 'impulse' || name === 'sweep');
  return {
    generator: {
      ...generator,
      sources,
      sineA: tuned(generator.sineA, probe.passHz),
      sineB: tuned(generator.sineB, probe.stopHz),
      square: tuned(generator.square, slowHz),
      sawtooth: tuned(generator.sawtooth, slowHz),
      carrier: tuned(generator.carrier, fs / 4),
      sweep: {
        ...sweep,
        to: orElse(sweep.to, fs / 2),
        length: orElse(sweep.length, Math.max(length, 2)),
      },
    },
    length,
    fileLength,
    speed: orElse(run.speed, Math.min(1, length / fs / CROSSING_S)),
    isTransient,
    window: orElse<WindowName>(spectrum.window, isTransient ? 'rectangular' : 'hann'),
  };
}

function orElse<Value = number>(value: Value | 'auto', automatic: Value): Value {
  return value === 'auto' ? automatic : value;
}
