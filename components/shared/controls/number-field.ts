import { formatHz, formatNumber, parseQuantity } from '../../../engine/entries/numbers.js';
import type { FieldOptions } from './controls.js';
import { textField } from './text-field.js';

export interface NumberFieldOptions extends FieldOptions {
  readonly value: number;
  /** Shown after the number, and optional in what is typed. */
  readonly unit?: string;
  /** Significant digits shown; 10 by default. */
  readonly digits?: number;
  readonly format?: (value: number) => string;
  /** Throws a `NumberError`. */
  readonly parse?: (text: string) => number;
  /** Returns why the value is refused, if it is. The typed text then stays, with that message. */
  readonly onCommit: (value: number) => string | undefined | void;
  /** A fault in `value` that the caller knows of. */
  readonly error?: string | undefined;
}

type Notation = Pick<NumberFieldOptions, 'value' | 'unit' | 'digits' | 'format'>;

/** Under this frequency a prefix is easier to read than the leading zeros. */
const LOWEST_PLAIN_HZ = 0.001;

/** A frequency as people say it: `0.5 Hz` rather than `500 mHz`, but still `48 kHz`. */
export function plainHz(hz: number, digits = 10): string {
  const isFraction = Math.abs(hz) >= LOWEST_PLAIN_HZ && Math.abs(hz) < 1;
  return isFraction ? `${formatNumber(hz, digits)} Hz` : formatHz(hz, digits);
}

/** A number as its field shows it. */
export function numberText({ value, unit, digits = 10, format }: Notation): string {
  if (format) return format(value);
  if (unit === 'Hz') return formatHz(value, digits);
  return unit ? `${formatNumber(value, digits)} ${unit}` : formatNumber(value, digits);
}

/** The notation of a stage's setting or measurement, in which frequencies are plain. */
export function plainNotation(unit: string | undefined, digits = 10): Omit<Notation, 'value'> {
  return { unit, digits, format: unit === 'Hz' ? (hz) => plainHz(hz, digits) : undefined };
}

/** A text field for a number such as `1.5k`. Enter or leaving commits it; Escape restores it. */
export function numberField(options: NumberFieldOptions): ReturnType<typeof textField> {
  const { parse, unit, onCommit } = options;
  return textField({
    ...options,
    text: numberText(options),
    onCommit: (text) => onCommit(parse ? parse(text) : parseQuantity(text, unit)),
  });
}
