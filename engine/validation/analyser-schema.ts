import * as v from 'valibot';
import * as names from '../design/analyser.js';
import type { AnalyserSetup, PartialAnalyserSetup } from '../design/analyser.js';
import { MAX_FS_HZ } from '../design/limits.js';
import { schemaError } from '../design/schema-error.js';
import { custom, fields } from '../design/schema-pieces.js';

// Nearly every setting has a default. Each message completes "<the field's name> must be …".

type Setting<Value> = v.GenericSchema<unknown, Value>;
type Limits = readonly [lowest: number, highest: number, whole?: 'whole'];

const AUTO = { const: 'auto' };

function amount<Fallback extends number | 'auto'>(
  fallback: Fallback,
  [lowest, highest, whole]: Limits,
  mayBeAuto = fallback === 'auto',
): Setting<number | Fallback> {
  const accepts = (value: unknown): boolean =>
    typeof value === 'number'
      ? value >= lowest && value <= highest && (!whole || Number.isInteger(value))
      : mayBeAuto && value === 'auto';
  const kind = `${mayBeAuto ? '"auto" or ' : ''}a ${whole ? 'whole ' : ''}number`;
  const range = { type: whole ? 'integer' : 'number', minimum: lowest, maximum: highest };
  const keywords = mayBeAuto ? { anyOf: [AUTO, range] } : range;
  const schema = custom<number | 'auto'>(accepts, `${kind} from ${lowest} to ${highest}`, keywords);
  return v.optional(schema, fallback) as Setting<number | Fallback>;
}

/** The first is the default, unless another is named. */
function choice<const Option extends string>(
  options: readonly Option[],
  fallback: Option = options[0],
): Setting<Option> {
  const schema = v.picklist(options, `one of ${options.join(', ')}`) as Setting<Option>;
  return v.optional(schema, fallback) as Setting<Option>;
}

const flag = (fallback: boolean): Setting<boolean> =>
  v.optional(v.boolean('true or false'), fallback);

/** It stays absent unless it is given, so that a design stored without it reads back unchanged. */
const optionalFlag = (): Setting<boolean | undefined> => v.optional(v.boolean('true or false'));

function group<Value>(entries: { [Key in keyof Value]: Setting<Value[Key]> }): Setting<Value> {
  const schema: Setting<unknown> = fields(entries as v.ObjectEntries);
  return v.optional(schema, {}) as Setting<Value>;
}

const SIZE: Limits = [-1e12, 1e12];
const HZ: Limits = [-MAX_FS_HZ, MAX_FS_HZ];
const POSITION: Limits = [0, names.MAX_RECORDING_LENGTH, 'whole'];
const FRAME: Limits = [names.MIN_FRAME_LENGTH, names.MAX_FRAME_LENGTH, 'whole'];

const phase = amount(0, [-360, 360]);
const wave = (size: number): { [Key in keyof names.Wave]: Setting<names.Wave[Key]> } => ({
  amplitude: amount(size, SIZE),
  frequency: amount('auto', HZ),
  phase,
});
const pulse = group({ amplitude: amount(1, SIZE), delay: amount(0, POSITION) });
const playback = group({
  amplitude: amount(1, SIZE),
  offset: amount(0, POSITION),
  atEnd: choice(['stop', 'repeat', 'continue']),
});

const isSourceList = (list: unknown): boolean =>
  Array.isArray(list) &&
  names.SOURCE_NAMES.filter((name) => list.includes(name)).length === list.length;
const sources = custom<names.GeneratorSetup['sources']>(
  (value) => value === 'auto' || isSourceList(value),
  `"auto" or a list of different ones of ${names.SOURCE_NAMES.join(', ')}`,
  { anyOf: [AUTO, { type: 'array', uniqueItems: true, items: { enum: names.SOURCE_NAMES } }] },
);

const measure = v.pipe(
  group<names.MeasureSetup>({
    method: choice(names.MEASURE_METHODS),
    of: choice(['output', 'input']),
    hysteresis: amount(0.1, [0, 0.9]),
    order: amount(1, [1, 4, 'whole']),
    fit: amount(2, [1, 10, 'whole']),
    length: amount(11, [3, 501, 'whole']),
  }),
  v.check(
    ({ order, fit, length }) => length % 2 === 1 && order <= fit && fit < length,
    'set to an odd length, a fit below the length, and an order no higher than the fit',
  ),
);

export const analyserSchema = group<AnalyserSetup>({
  generator: group<names.GeneratorSetup>({
    sources: v.optional(sources, 'auto'),
    sineA: group(wave(0.5)),
    sineB: group(wave(0.25)),
    square: group(wave(0.5)),
    sawtooth: group(wave(0.5)),
    noise: group({ amplitude: amount(0.05, SIZE), seed: amount(1, [0, 2 ** 32 - 1, 'whole']) }),
    impulse: pulse,
    step: pulse,
    sweep: group({
      amplitude: amount(0.5, SIZE),
      from: amount(0, HZ),
      to: amount('auto', HZ),
      length: amount('auto', [2, names.MAX_RECORDING_LENGTH, 'whole']),
      phase,
    }),
    data: playback,
    audio: playback,
    quadrature: flag(false),
    carrier: group({ enabled: flag(false), ...wave(1) }),
  }),
  chain: group<names.ChainSetup>({
    inputFunction: choice(names.FUNCTION_NAMES),
    analytic: flag(false),
    zeroPhase: optionalFlag(),
    steadyStart: optionalFlag(),
    middleFunction: choice(names.FUNCTION_NAMES),
    h3: group({
      kind: choice(['none', 'iir', 'average', 'median']),
      alpha: amount(-0.9, [-0.9999, 0.9999]),
      order: amount(10, [1, 200, 'whole']),
      length: amount(5, [3, 195, 'whole']),
    }),
    gain: amount(1, [0.1, 10]),
    outputFunction: choice(names.FUNCTION_NAMES),
  }),
  run: group<names.RunSetup>({
    mode: choice(['block', 'stream']),
    frameLength: amount('auto', FRAME),
    speed: amount('auto', [1e-9, 1000]),
  }),
  time: group<names.TimeSetup>({
    quantity: choice(names.TIME_QUANTITIES),
    style: choice(['line', 'stem']),
    input: flag(true),
    output: flag(true),
    real: flag(true),
    imaginary: flag(true),
    normalise: flag(false),
    inputDelay: amount(0, [0, names.MAX_FRAME_LENGTH], true),
  }),
  spectrum: group<names.SpectrumSetup>({
    view: choice(['spectrum', 'transfer']),
    sides: choice(['auto', 'one', 'two']),
    window: choice(['auto', ...names.WINDOW_NAMES]),
    detrend: choice(['none', 'mean', 'linear']),
    scale: choice(['linear', 'log']),
  }),
  transfer: group<names.TransferSetup>({
    stimulus: choice(['noise', 'signal']),
    frames: amount(10, [1, 200, 'whole']),
    frameLength: amount(1500, FRAME),
    window: choice(names.WINDOW_NAMES, 'hann'),
  }),
  measure,
});

/**
 * Fills in defaults and validates.
 * @throws DesignError
 */
export function createAnalyserSetup(analyser: PartialAnalyserSetup = {}): AnalyserSetup {
  const named = v.object({ analyser: analyserSchema });
  const result = v.safeParse(named, { analyser }, { abortEarly: true });
  if (!result.success) throw schemaError(result.issues[0]);
  return result.output.analyser;
}
