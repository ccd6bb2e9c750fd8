import type { GenericSchema } from 'valibot';
import { DesignError } from '../design/design-error.js';
import { between, boolean, finite, oneOf, wholeBetween } from '../design/schema-pieces.js';
import type { ParameterValue } from '../design/types.js';
import { clamp } from '../math/clamp.js';
import { formatHz, formatNumber, roundToDigits } from '../units/format.js';
import { parseQuantity } from '../units/parse.js';

interface Common<Request> {
  readonly label: string | ((request: Request) => string);
  /** A line of explanation under its control. */
  readonly hint?: string;
  /** Whether the form shows it. It always does without this. */
  isShown?(request: Request): boolean;
  /** Whether the form lets it be changed. It always does without this. */
  isEnabled?(request: Request): boolean;
}

export interface NumberParameter {
  readonly type: 'number';
  /** Shown after the number, such as `dB` or `samples`. */
  readonly unit?: string;
  readonly min: number;
  readonly max: number;
  readonly isWhole?: boolean;
  readonly default: number;
}

/** In Hz, above 0 Hz and below fs/2. It follows a change of the sample rate. */
export interface FrequencyParameter {
  readonly type: 'frequency';
  /** In Hz. Where a low sample rate leaves no room for it, fs/8 takes its place. */
  readonly default: number;
}

export interface ChoiceParameter {
  readonly type: 'choice';
  /** The text for each value, in order. Values are in lower case. */
  readonly choices: Readonly<Record<string, string>>;
  readonly default: string;
}

export interface FlagParameter {
  readonly type: 'flag';
  readonly default: boolean;
}

/** One setting of a method. `Request` is all of the settings together. */
export type Parameter<Request = never> = Common<Request> &
  (NumberParameter | FrequencyParameter | ChoiceParameter | FlagParameter);

/** What the engine needs to know of one type of parameter. */
interface ParameterType<Declared, Value> {
  /** Checks all that does not depend on the sample rate. */
  schema(parameter: Declared): GenericSchema<unknown, Value>;
  /** Reads an attribute's text. @throws NumberError */
  parse(text: string, parameter: Declared): unknown;
  /** The values that it takes, in words. */
  describe(parameter: Declared): string;
  defaultAt?(fs: number, parameter: Declared): Value;
  /** Why a value does not suit the sample rate, if it does not. */
  problemAt?(fs: number, value: Value): string | undefined;
  /** Passes each frequency in the value through `move`. */
  moveFrequencies?(value: Value, move: (hz: number) => number): Value;
  /** The nearest value that is in range, for one that a drag has produced. */
  nearest?(value: Value, fs: number, parameter: Declared): Value;
}

/** A drag keeps a frequency this fraction of fs away from 0 Hz and from fs/2. */
const DRAG_MARGIN = 1e-6;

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
  defaultAt: (fs, { default: hz }) => (hz < 0.4 * fs ? hz : roundToDigits(fs / 8, 2)),
  problemAt: (fs, hz) =>
    hz > 0 && hz < fs / 2
      ? undefined
      : `must lie above 0 Hz and below half the sample rate (${formatHz(fs / 2)}), not at ${formatHz(hz)}`,
  moveFrequencies: (hz, move) => move(hz),
  nearest: (hz, fs) => roundToDigits(clamp(hz, DRAG_MARGIN * fs, (0.5 - DRAG_MARGIN) * fs), 12),
};

const choice: ParameterType<ChoiceParameter, string> = {
  schema: ({ choices }) => oneOf(Object.keys(choices)),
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

export const PARAMETER_TYPES = { number, frequency, choice, flag } satisfies Record<
  Parameter['type'],
  unknown
>;

export function typeOf(parameter: Parameter): ParameterType<Parameter, ParameterValue> {
  return PARAMETER_TYPES[parameter.type] as ParameterType<Parameter, ParameterValue>;
}

export function labelOf<Request>({ label }: Parameter<Request>, request: Request): string {
  return typeof label === 'string' ? label : label(request);
}

/** The value of each parameter in a request, or else its default at this sample rate. */
export function valuesOf(
  parameters: Readonly<Record<string, Parameter>>,
  request: object,
  fs: number,
): Record<string, ParameterValue> {
  const given = request as Partial<Record<string, ParameterValue>>;
  return Object.fromEntries(
    Object.entries(parameters).map(([name, one]) => [
      name,
      given[name] ?? typeOf(one).defaultAt?.(fs, one) ?? one.default,
    ]),
  );
}

type Parameters<Request> = Readonly<Record<string, Parameter<Request>>>;

/** Each of the parameters that the request gives a value. */
function givenIn<Request extends object>(
  request: Request,
  parameters: Parameters<Request>,
): { name: string; parameter: Parameter<Request>; value: ParameterValue }[] {
  return Object.entries(parameters).flatMap(([name, parameter]) => {
    const value = (request as Partial<Record<string, ParameterValue>>)[name];
    return value === undefined ? [] : [{ name, parameter, value }];
  });
}

/** @throws DesignError, whose field is the parameter's name, if a value does not suit the rate. */
export function checkAtRate<Request extends object>(
  parameters: Parameters<Request>,
  request: Request,
  fs: number,
): void {
  for (const { name, parameter, value } of givenIn(request, parameters)) {
    const problem = typeOf(parameter).problemAt?.(fs, value);
    if (problem) throw new DesignError(name, `${labelOf(parameter, request)} ${problem}.`);
  }
}

/** The request, with every frequency among its parameters passed through `move`. */
export function moveParameters<Request extends object>(
  parameters: Parameters<NoInfer<Request>>,
  request: Request,
  move: (hz: number) => number,
): Request {
  const moved = givenIn(request, parameters).map(({ name, parameter, value }) => [
    name,
    typeOf(parameter).moveFrequencies?.(value, move) ?? value,
  ]);
  return { ...request, ...(Object.fromEntries(moved) as Partial<Request>) };
}
