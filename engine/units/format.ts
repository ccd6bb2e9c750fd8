const PREFIXES = ['p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];
const UNPREFIXED = PREFIXES.indexOf('');

export interface Prefix {
  readonly symbol: string;
  readonly factor: number;
}

/** The SI prefix that puts `value` between 1 and 1000. */
export function prefixFor(value: number): Prefix {
  const size = Math.abs(value);
  const thousands = size > 0 && size < Infinity ? Math.floor(Math.log10(size) / 3 + 1e-12) : 0;
  const index = Math.min(Math.max(thousands + UNPREFIXED, 0), PREFIXES.length - 1);
  return { symbol: PREFIXES[index], factor: Number(`1e${3 * (index - UNPREFIXED)}`) };
}

/** Rounds away what lies beyond `digits` significant digits. */
export function roundToDigits(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

/** Replaces the hyphens of a printed number by minus signs, and prints −0 as 0. */
export function withMinusSign(text: string): string {
  return /^-0(\.0*)?$/.test(text) ? text.slice(1) : text.replaceAll('-', '−');
}

/** At most `digits` significant digits, without trailing zeros. */
export function formatNumber(value: number, digits = 6): string {
  if (Number.isNaN(value)) return 'undefined';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  return withMinusSign(String(roundToDigits(value, digits)));
}

/** A value with an SI prefix and its unit, such as `5.6448 MHz` or `20 ms`. */
export function formatQuantity(value: number, unit: string, digits = 6): string {
  const { symbol, factor } = prefixFor(roundToDigits(value, digits));
  return `${formatNumber(value / factor, digits)} ${symbol}${unit}`;
}

export function formatHz(hz: number, digits = 8): string {
  return formatQuantity(hz, 'Hz', digits);
}

export function formatDb(db: number, digits = 4): string {
  return `${formatNumber(db, digits)} dB`;
}
