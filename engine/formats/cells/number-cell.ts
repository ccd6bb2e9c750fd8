import type { DecimalMark } from '../sample-types.js';

const MAX_NUMBER_CHARACTERS = 400;

/**
 * Patterns for a number with this decimal mark: plain, and with digits in groups, either of three
 * or in the Indian style of 12,34,567.
 */
function grammar(mark: string, group: string): { plain: RegExp; grouped: RegExp } {
  const exponent = '(?:[eE][-+]?\\d+)?';
  const integer = `[1-9]\\d{0,2}(?:[${group}'’ ]\\d{3})+|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3}`;
  return {
    plain: new RegExp(`^[-+]?(?:\\d+(?:[${mark}]\\d*)?|[${mark}]\\d+)${exponent}$`),
    grouped: new RegExp(`^[-+]?(?:${integer})(?:[${mark}]\\d*)?$`),
  };
}

const GRAMMARS = { '.': grammar('.', ','), ',': grammar(',', '.') };

/** A number such as 1,234, whose one separator may mark decimals or thousands. */
export const AMBIGUOUS_NUMBER = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;

const MAX_EXACT_DIGITS = 15;

/**
 * Reads the common case, such as -12.345, without a regular expression. With up to 15 digits both
 * operands of the division are exact, so it rounds as `Number` does (Clinger, "How to read floating
 * point numbers accurately", 1990).
 */
function parseShortDecimal(text: string, mark: DecimalMark): number {
  const start = text[0] === '-' ? 1 : 0;
  if (text.length - start > MAX_EXACT_DIGITS || text.length === start) return NaN;
  let digits = 0;
  let scale = 0;
  for (let index = start; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (text[index] === mark && scale === 0 && index > start) scale = 1;
    else return NaN;
  }
  return (start ? -digits : digits) / (scale || 1);
}

/** Reads a sign, digits, the decimal mark and an exponent. Anything else gives NaN. */
export function parsePlainNumber(text: string, mark: DecimalMark): number {
  const short = parseShortDecimal(text, mark);
  if (!Number.isNaN(short)) return short;
  if (!GRAMMARS[mark].plain.test(text)) return NaN;
  return Number(mark === '.' ? text : text.replace(',', '.'));
}

/** Converts typographic signs and spaces, full-width digits and Fortran's D exponent to ASCII. */
function toAscii(text: string): string {
  // Normalising the whole cell would be wrong: it turns 10² into 102.
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/(?<=\d)[dD](?=[-+]\d)/, 'e')
    .trim();
}

function parseReal(text: string, mark: DecimalMark): number {
  if (!GRAMMARS[mark].grouped.test(text)) return parsePlainNumber(text, mark);
  return parsePlainNumber(text.replace(mark === '.' ? /[,'’ ]/g : /[.'’ ]/g, ''), mark);
}

/** Splits at the last sign that is not an exponent's, and reads forms such as 1+2j, 1-j2 and 2i. */
function parseComplex(text: string, mark: DecimalMark): [number, number] {
  const body = text.replace(/ *([-+]) */g, '$1').replace('+-', '-');
  const split = Math.max(0, body.search(/(?<![eE])[-+](?:[^-+]|(?<=[eE])[-+])*$/));
  const imaginary = /^([-+]?)(?:([\d.,][-+\d.,eE]*)? ?\*?[ij]|[ij] ?\*?([\d.,][-+\d.,eE]*))$/.exec(
    body.slice(split),
  );
  // "i" and "j1" alone are names far more often than numbers.
  if (!imaginary || /^[ij]/.test(body)) return [NaN, NaN];
  return [
    split === 0 ? 0 : parsePlainNumber(body.slice(0, split), mark),
    parsePlainNumber(imaginary[1] + (imaginary[2] ?? imaginary[3] ?? '1'), mark),
  ];
}

/** A finite real or complex number in any accepted spelling. */
export function parseNumber(
  cell: string,
  mark: DecimalMark,
): { re: number; im?: number } | undefined {
  if (cell === '' || cell.length > MAX_NUMBER_CHARACTERS) return undefined;
  const plain = parsePlainNumber(cell, mark);
  if (Number.isFinite(plain)) return { re: plain };
  const text = toAscii(cell);
  if (/[ij]/.test(text)) {
    const [re, im] = parseComplex(text.replace(/^\((.*)\)$/, '$1'), mark);
    return Number.isFinite(re) && Number.isFinite(im) ? { re, im } : undefined;
  }
  // Spreadsheets can show a negative number as (1.5) or 1.5-.
  const re = parseReal(text.replace(/^\((\d.*)\)$|^(\d.*)-$/, '-$1$2'), mark);
  return Number.isFinite(re) ? { re } : undefined;
}
