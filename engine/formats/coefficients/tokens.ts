import { complex } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import { quote, refuse } from './refuse.js';

/** A number, or one of `[ ] { } ( ) , ;` and the line break. */
export type Token = Complex | string;

const DIGITS = String.raw`(?:\d+(?:\.(?!\.\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const UNIT = String.raw`[ij]| ?\* ?I`;
const NUMBER = new RegExp(
  String.raw`([+-]?)( {0,8})(${DIGITS})[fFlL]?(${UNIT})?(?!\w|\.(?!\.\.))`,
  'y',
);
const IMAGINARY_PART = new RegExp(
  String.raw`( {0,40})([+-])( {0,40})(${DIGITS})[fFlL]?(${UNIT})(?!\w)`,
  'y',
);
const CONTINUATION = /(?:\.\.\.|\\)[ \t]*\n/y;
const WORD = /[^\s,;[\]{}()]+/y;
/** Matches a long array as NumPy abbreviates it: three values, "..." and three more. */
const ELIDED =
  /\[(?:\s{0,40}[^\s,[\]]{1,40}(?: {0,20}[+-][^\s,[\]]{1,40}j)?[\s,]{1,40}){3}\.\.\.(?:[\s,]{1,40}[^\s,[\]]{1,40}(?: {1,20}[+-][^\s,[\]]{1,40}j)?){3} {0,40}\]/;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function refuseElided(): never {
  refuse(
    'The “...” stands for values that were left out. Print them all, as with ' +
      'print(b.tolist()), and paste again.',
  );
}

export function tokensOf(text: string): Token[] {
  if (ELIDED.test(text) || /^[ \t]{0,40}\.\.\./m.test(text)) refuseElided();
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    const character = text[at];
    if ('[]{}(),;\n'.includes(character)) tokens.push(text[at++]);
    else if (/\s/.test(character)) at++;
    else if (matchAt(CONTINUATION, text, at)) at = CONTINUATION.lastIndex;
    else {
      const { value, end } = numberAt(text, at);
      tokens.push(value);
      at = end;
    }
  }
  return tokens;
}

function numberAt(text: string, at: number): { value: Complex; end: number } {
  const match = matchAt(NUMBER, text, at);
  if (!match) refuseWord(matchAt(WORD, text, at)?.[0] ?? text[at]);
  const [whole, sign, gap, digits, unit] = match;
  if (gap || /[\w.)\]]/.test(text[at - 1] ?? '')) refuseWord(whole);
  let end = at + whole.length;
  let value = unit ? complex(0, Number(sign + digits)) : complex(Number(sign + digits));

  const part = unit ? null : matchAt(IMAGINARY_PART, text, end);
  // MATLAB's [1 -2i] is two values. NumPy prints one complex value with that spacing, but with j.
  if (part && !(part[1] && !part[3] && part[5] === 'i')) {
    value = complex(value.re, Number(part[2] + part[4]));
    end += part[0].length;
  }
  if (!Number.isFinite(value.re) || !Number.isFinite(value.im)) {
    refuse(`${quote(text.slice(at, end))} is too large for double precision.`);
  }
  return { value: complex(value.re + 0, value.im + 0), end };
}

function refuseWord(word: string): never {
  if (word.startsWith('...')) refuseElided();
  if (/^[+-]?(nan|inf)/i.test(word)) refuse(`${quote(word)} is not a finite coefficient.`);
  refuse(
    `${quote(word)} is not a plain decimal number. Nothing is calculated here: print the ` +
      'coefficients, and paste their values.',
  );
}
