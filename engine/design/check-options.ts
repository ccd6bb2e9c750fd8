import { formatHz, formatNumber } from '../units/format.js';
import { DesignError } from './design-error.js';
import { MAX_FS_HZ, MIN_FS_HZ } from './limits.js';
import { closest } from './suggest.js';

// For designers that take their options from a caller, not from a validated design.

const shown = (value: unknown): string =>
  typeof value === 'number' && !Number.isNaN(value) ? formatNumber(value, 10) : String(value);

/** Refuses a misspelt option, which would otherwise be ignored without a word. */
export function checkKnownOptions<Options extends object>(
  options: Options,
  names: readonly (keyof Options & string)[],
): void {
  const known: readonly string[] = names;
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new DesignError('options', `The options must be an object with ${known.join(', ')}.`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const meant =
    closest(unknown, known) ??
    known.find((name) => name.startsWith(unknown) || unknown.startsWith(name));
  const advice = meant ? `Did you mean ${meant}?` : `The options are ${known.join(', ')}.`;
  throw new DesignError(unknown, `There is no option ${unknown}. ${advice}`);
}

export function checkRange(field: string, value: number, lowest: number, highest: number): void {
  if (typeof value === 'number' && value >= lowest && value <= highest) return;
  throw new DesignError(
    field,
    `${field} must be from ${shown(lowest)} to ${shown(highest)}, not ${shown(value)}.`,
  );
}

export function checkWhole(field: string, value: number, lowest: number, highest: number): void {
  if (Number.isInteger(value) && value >= lowest && value <= highest) return;
  throw new DesignError(
    field,
    `${field} must be a whole number from ${lowest} to ${highest}, not ${shown(value)}.`,
  );
}

export function checkOneOf(field: string, value: string, options: readonly string[]): void {
  if (options.includes(value)) return;
  throw new DesignError(field, `${field} must be one of ${options.join(', ')}, not ${value}.`);
}

export function checkSampleRate(fs: number): void {
  checkRange('fs', fs, MIN_FS_HZ, MAX_FS_HZ);
}

/** Finite numbers, `count` of them if it is given. */
export function checkList(field: string, list: readonly number[], count?: number): void {
  if (!Array.isArray(list) || list.length === 0 || !list.every(Number.isFinite)) {
    throw new DesignError(field, `${field} must be a list of finite numbers.`);
  }
  if (count === undefined || list.length === count) return;
  const values = count === 1 ? 'value' : 'values';
  throw new DesignError(field, `${field} must hold ${count} ${values} here, not ${list.length}.`);
}

export interface FrequencyRules {
  readonly count?: number;
  /** Allow 0 Hz and fs/2. */
  readonly ends?: boolean;
  /** Allow a frequency twice, for a step. */
  readonly repeats?: boolean;
}

/** Ascending, between 0 Hz and fs/2. */
export function checkFrequencies(
  field: string,
  list: readonly number[],
  fs: number,
  { count, ends, repeats }: FrequencyRules = {},
): void {
  checkSampleRate(fs);
  checkList(field, list, count);
  list.forEach((hz, k) => {
    if (ends ? hz < 0 || hz > fs / 2 : hz <= 0 || hz >= fs / 2) {
      const range = ends ? 'from 0 Hz to' : 'above 0 Hz and below';
      throw new DesignError(
        field,
        `${field} must lie ${range} fs/2 (${formatHz(fs / 2)}), not at ${formatHz(hz)}.`,
      );
    }
    if (hz < list[k - 1] || (hz === list[k - 1] && !repeats)) {
      throw new DesignError(
        field,
        `${field} must ascend, but ${formatHz(hz)} follows ${formatHz(list[k - 1])}.`,
      );
    }
  });
}
