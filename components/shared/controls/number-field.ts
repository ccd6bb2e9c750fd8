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

/** A number as its field shows it. */
export function numberText({ value, unit, digits = 10, format }: Notation): string {
  if (format) return format(value);
  if (unit === 'Hz') return formatHz(value, digits);
  return unit ? `${formatNumber(value, digits)} ${unit}` : formatNumber(value, digits);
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
