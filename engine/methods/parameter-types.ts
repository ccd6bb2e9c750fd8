import { pipe, transform, union } from 'valibot';
import type { GenericSchema } from 'valibot';
import { MAX_GAIN_DB } from '../design/limits.js';
import { between, boolean, finite, listOf, oneOf, wholeBetween } from '../design/schema-pieces.js';
import type { CurvePoint, ParameterValue } from '../design/types.js';
import { clamp } from '../math/clamp.js';
import { formatHz, formatNumber, roundToDigits } from '../units/format.js';
import { NumberError, parseQuantities, parseQuantity } from '../units/parse.js';
import type {
  ChoiceParameter,
  CutoffParameter,
  FlagParameter,
  FrequencyParameter,
  ListParameter,
  NumberParameter,
  Parameter,
  PointsParameter,
} from './parameters.js';

/** What the engine needs to know of one type of parameter. */
interface ParameterType<Declared, Value> {
  /** Checks all that does not depend on the sample rate. */
  schema(parameter: Declared): GenericSchema<unknown, Value>;
  /** Reads an attribute's text. @throws NumberError */
  parse(text: string, parameter: Declared): unknown;
  /** The values that it takes, in words. */
  describe(parameter: Declared): string;
  defaultAt?(fs: number, parameter: Declared): Value | undefined;
  /** Why a value does not suit the sample rate, if it does not. */
  problemAt?(fs: number, value: Value, parameter: Declared): string | undefined;
  /** Passes each frequency in the value through `move`. */
  moveFrequencies?(value: Value, move: (hz: number) => number): Value;
  /** The nearest value that is in range, for one that a drag has produced. */
  nearest?(value: Value, fs: number, parameter: Declared): Value;
}

/** A drag keeps a frequency this fraction of fs away from 0 Hz and from fs/2. */
const DRAG_MARGIN = 1e-6;

const defaultHz = (hz: number, fs: number): number =>
  hz > DRAG_MARGIN * fs && hz < 0.4 * fs ? hz : roundToDigits(fs / 8, 2);

const nearestHz = (hz: number, fs: number): number =>
  roundToDigits(clamp(hz, DRAG_MARGIN * fs, (0.5 - DRAG_MARGIN) * fs), 12);

function frequencyProblem(fs: number, hz: number): string | undefined {
  if (hz > 0 && hz < fs / 2) return undefined;
  return `must lie above 0 Hz and below half the sample rate (${formatHz(fs / 2)}), not at ${formatHz(hz)}`;
}

function ascentProblem(frequencies: readonly number[]): string | undefined {
  const k = frequencies.findIndex((hz, index) => hz <= frequencies[index - 1]);
  if (k < 0) return undefined;
  return `must ascend, but ${formatHz(frequencies[k])} follows ${formatHz(frequencies[k - 1])}`;
}

/** The numbers of a list with their units. Spaces, commas, semicolons and brackets separate them. */
const parseList = (text: string): string[] =>
  text
    .replace(/\s+(?=\p{L})/gu, '')
    .split(/[\s,;[\]()]+/)
    .filter(Boolean);

const number: ParameterType<NumberParameter, number> = {
  schema: ({ min, max, unit, isWhole }) =>
    isWhole ? wholeBetween(min, max) : between(min, max, unit),
  parse: (text, { unit }) => parseQuantity(text, unit),
  describe: ({ min, max, unit }) =>
    `${formatNumber(min)} to ${formatNumber(max)}${unit ? ` ${unit}` : ''}`,
  nearest: (value, _fs, { min, max, isWhole }) =>
    clamp(isWhole ? Math.round(value) : value, min, max),
};

const frequency: ParameterType<FrequencyParameter, number> = {
  schema: () => finite,
  parse: (text) => parseQuantity(text, 'Hz'),
  describe: () => 'Hz, between 0 and fs/2',
  defaultAt: (fs, { default: hz }) => hz && defaultHz(hz, fs),
  problemAt: (fs, hz, { reachesHalfRate }) =>
    reachesHalfRate && hz === fs / 2 ? undefined : frequencyProblem(fs, hz),
  moveFrequencies: (hz, move) => move(hz),
  nearest: nearestHz,
};

type Cutoff = number | readonly number[];

const mapCutoff = (value: Cutoff, change: (hz: number) => number): Cutoff =>
  typeof value === 'number' ? change(value) : value.map(change);

const cutoff: ParameterType<CutoffParameter, Cutoff> = {
  schema: () => union([finite, listOf(finite, 2, 2)], 'a frequency, or a list of two'),
  parse(text) {
    const list = parseQuantities(text, 'Hz');
    return list.length === 1 ? list[0] : list;
  },
  describe: () => 'Hz, between 0 and fs/2; two for a band filter',
  defaultAt: (fs, { default: hz }) => defaultHz(hz, fs),
  problemAt: (fs, value) =>
    [value]
      .flat()
      .map((hz) => frequencyProblem(fs, hz))
      .find(Boolean) ?? ascentProblem([value].flat()),
  moveFrequencies: mapCutoff,
  nearest: (value, fs) => mapCutoff(value, (hz) => nearestHz(hz, fs)),
};

const list: ParameterType<ListParameter, readonly number[]> = {
  schema: ({ longest }) => listOf(finite, 1, longest),
  parse: (text) => parseList(text).map((item) => parseQuantity(item)),
  describe: ({ longest }) => `1 to ${longest} numbers`,
};

const points: ParameterType<PointsParameter, readonly CurvePoint[]> = {
  schema: ({ longest }) =>
    listOf(listOf(finite, 2, 2), 2, longest) as GenericSchema<unknown, never>,
  parse(text) {
    const items = parseList(text);
    if (items.length % 2 === 1) {
      throw new NumberError('Give each point a frequency and a level, as in 100 6, 1k 0.');
    }
    return items.flatMap((item, k) =>
      k % 2 === 0 ? [[parseQuantity(item, 'Hz'), parseQuantity(items[k + 1], 'dB')]] : [],
    );
  },
  describe: ({ longest }) => `2 to ${longest} of \`[hz, dB]\`, ascending from 0 to fs/2`,
  defaultAt(fs, { default: given }) {
    const factor = Math.min((0.45 * fs) / given[given.length - 1][0], 1);
    return given.map(([hz, db]) => [roundToDigits(hz * factor, 3), db]);
  },
  problemAt(fs, value) {
    const outside = value.find(([hz]) => hz < 0 || hz > fs / 2);
    if (outside) {
      return `must lie from 0 Hz to half the sample rate (${formatHz(fs / 2)}), not at ${formatHz(outside[0])}`;
    }
    return value.some(([, db]) => Math.abs(db) > MAX_GAIN_DB)
      ? `must have levels from −${MAX_GAIN_DB} to ${MAX_GAIN_DB} dB`
      : ascentProblem(value.map(([hz]) => hz));
  },
  moveFrequencies: (value, move) => value.map(([hz, db]) => [move(hz), db]),
  nearest: (value, fs) =>
    value.map(([hz, db]) => [clamp(hz, 0, fs / 2), clamp(db, -MAX_GAIN_DB, MAX_GAIN_DB)]),
};

const choice: ParameterType<ChoiceParameter, string> = {
  schema: ({ choices, aliases }) =>
    aliases
      ? pipe(
          oneOf(Object.keys({ ...choices, ...aliases })),
          transform((name) => aliases[name] ?? name),
        )
      : oneOf(Object.keys(choices)),
  parse: (text) => text.toLowerCase(),
  describe: ({ choices }) => Object.keys(choices).join(', '),
};

const FLAG_WORDS = new Map([
  ['true', true],
  ['false', false],
]);

const flag: ParameterType<FlagParameter, boolean> = {
  schema: () => boolean,
  parse: (text) => FLAG_WORDS.get(text.toLowerCase()) ?? text,
  describe: () => 'true or false',
};

export const PARAMETER_TYPES = {
  number,
  frequency,
  cutoff,
  choice,
  flag,
  list,
  points,
} satisfies Record<Parameter['type'], unknown>;

export function typeOf(parameter: Parameter): ParameterType<Parameter, ParameterValue> {
  return PARAMETER_TYPES[parameter.type] as ParameterType<Parameter, ParameterValue>;
}
