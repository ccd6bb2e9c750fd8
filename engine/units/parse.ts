/** Thrown when typed text is not a valid number. The message says what to type. */
export class NumberError extends Error {
  override readonly name = 'NumberError';
}

const MAX_TEXT_LENGTH = 200;
const EXPONENTS: Readonly<Record<string, number>> = {
  '': 0,
  p: -12,
  n: -9,
  u: -6,
  µ: -6,
  μ: -6,
  m: -3,
  k: 3,
  K: 3,
  M: 6,
  G: 9,
  T: 12,
};
const QUANTITY = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+))(?:[eE]([+-]?\d+))?\s*(.*)$/;
const THOUSANDS_OR_DECIMAL = /^[+-]?[1-9]\d{0,2},\d{3}$/;

function tidy(text: string): string {
  if (text.length > MAX_TEXT_LENGTH) throw new NumberError('That is too long for a number.');
  return text.trim().replaceAll('−', '-');
}

/**
 * Reads a typed number with an optional SI prefix and unit: `1.5k`, `1,5`, `10 mHz`, `-3 dB`.
 * @throws NumberError
 */
export function parseQuantity(text: string, unit = ''): number {
  const example = unit === 'Hz' ? '440, 1.5k or 10 mHz' : '3 or 0.5';
  const typed = tidy(text);
  if (!typed) throw new NumberError(`Type a number, such as ${example}.`);

  const [, mantissa, exponent = '0', suffix = ''] = QUANTITY.exec(typed) ?? [];
  const hasUnit = unit !== '' && suffix.toLowerCase().endsWith(unit.toLowerCase());
  const prefix = (hasUnit ? suffix.slice(0, -unit.length) : suffix).trim();
  if (mantissa === undefined || !Object.hasOwn(EXPONENTS, prefix)) {
    throw new NumberError(`“${typed}” is not a number. Type one such as ${example}.`);
  }
  const decimal = mantissa.replace(',', '.');
  if (THOUSANDS_OR_DECIMAL.test(mantissa)) {
    const whole = mantissa.replace(',', '');
    throw new NumberError(`“${mantissa}” can be read two ways. Type ${whole} or ${decimal}.`);
  }
  if (suffix === 'mhz') throw new NumberError('“mhz” can be read two ways. Type MHz or mHz.');

  // Shifting the exponent in the text keeps 5.6448M exact, which multiplying would not.
  const value = Number(`${decimal}e${Number(exponent) + EXPONENTS[prefix]}`);
  if (!Number.isFinite(value)) throw new NumberError(`“${typed}” is too large.`);
  return value;
}

/** Reads a list of numbers, separated by spaces or semicolons: `300 3400`, `1 kHz, 2 kHz`. */
export function parseQuantities(text: string, unit = ''): number[] {
  return tidy(text)
    .split(/[,;]?\s+(?=[+\-.\d])|;/)
    .map((part) => parseQuantity(part, unit));
}
