import { DesignError } from '../design/design-error.js';
import type { CurvePoint, ParameterValue } from '../design/types.js';
import { typeOf } from './parameter-types.js';

interface Common<Request> {
  readonly label: string | ((request: Request) => string);
  /** A line of explanation under its control. */
  readonly hint?: string;
  /** Whether it applies. One that does not has no control, and is given no default. */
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
  /**
   * In Hz. Where it does not suit the sample rate, fs/8 takes its place. Without a default,
   * the parameter may be left out.
   */
  readonly default?: number;
  /** Whether it may be fs/2 itself. */
  readonly reachesHalfRate?: boolean;
}

/** One frequency, or an ascending pair of them. The method's `check` says which it needs. */
export interface CutoffParameter {
  readonly type: 'cutoff';
  /** As that of a `frequency`. */
  readonly default: number;
}

export interface ListParameter {
  readonly type: 'list';
  readonly longest: number;
  readonly default: readonly number[];
}

/** Points of a magnitude curve, ascending from 0 Hz to fs/2. */
export interface PointsParameter {
  readonly type: 'points';
  readonly longest: number;
  /** Where a low sample rate leaves no room for them, they are moved down together. */
  readonly default: readonly CurvePoint[];
}

export interface ChoiceParameter {
  readonly type: 'choice';
  /** The text for each value, in order. Values are in lower case. */
  readonly choices: Readonly<Record<string, string>>;
  /** Other names that are accepted, each with the value that it stands for. */
  readonly aliases?: Readonly<Record<string, string>>;
  readonly default: string;
}

export interface FlagParameter {
  readonly type: 'flag';
  readonly default: boolean;
}

/** One setting of a method. `Request` is all of the settings together. */
export type Parameter<Request = never> = Common<Request> &
  (
    | NumberParameter
    | FrequencyParameter
    | CutoffParameter
    | ChoiceParameter
    | FlagParameter
    | ListParameter
    | PointsParameter
  );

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
    Object.entries(parameters).flatMap(([name, one]) => {
      const value = given[name] ?? typeOf(one).defaultAt?.(fs, one) ?? one.default;
      return value === undefined ? [] : [[name, value]];
    }),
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
    const problem = typeOf(parameter).problemAt?.(fs, value, parameter);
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
