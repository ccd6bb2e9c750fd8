import { scale } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import { refuse } from './refuse.js';
import { tokensOf } from './tokens.js';
import type { Token } from './tokens.js';

const CLOSERS = new Map([
  ['[', ']'],
  ['{', '}'],
  ['(', ')'],
]);
const MAX_DEPTH = 6;
/** Matches the 14 or more decimals that MATLAB shows with `format long`. */
const FULL_DECIMALS = /\.\d{14}/;
/** The line with a common factor that Octave and MATLAB print above a matrix. */
const SCALE_FACTOR =
  /^\s*(?:Common scale factor is +([\d.e+-]{1,30})|([\d.]{1,20}e[+-]\d+) +\*) *\n/;
const COLUMNS_HEADING = /^ {0,40}Columns? \d+(?: (?:through|and) \d+)?:? *$/m;

/**
 * How the rows were told apart:
 * - `matrix`: by inner brackets or semicolons.
 * - `lists`: each is a list of its own, as in Python's (b, a).
 * - `lines`: by line breaks alone, with no brackets.
 * - `wrapped`: by line breaks within one list, which may mean nothing.
 */
export type RowKind = 'matrix' | 'lists' | 'lines' | 'wrapped';

export interface Table {
  readonly rows: readonly (readonly Complex[])[];
  readonly kind: RowKind;
}

/** Reads one value: a number, a list, or rows. */
export function tableOf(text: string): Table {
  const factor = SCALE_FACTOR.exec(text);
  if (!factor) return joinedColumns(text);
  const rest = text.slice(factor[0].length);
  const multiplier = Number(factor[1] ?? factor[2]);
  if (!FULL_DECIMALS.test(rest) || !Number.isFinite(multiplier)) {
    refuse(
      'These values were displayed under a common scale factor, which rounds the small ones ' +
        'away. Print them with mat2str(b, 17), and paste again.',
    );
  }
  const { rows, kind } = joinedColumns(rest);
  return { rows: rows.map((row) => row.map((value) => scale(value, multiplier))), kind };
}

/** Joins the blocks, each headed "Columns 1 through 6", in which MATLAB prints a wide matrix. */
function joinedColumns(text: string): Table {
  const blocks = text
    .split(COLUMNS_HEADING)
    .map((block) => readList(tokensOf(block), { at: 0 }, '', 0))
    .filter(({ rows }) => rows.length > 0);
  if (blocks.length <= 1) return blocks[0] ?? { rows: [], kind: 'lines' };
  if (blocks.some(({ rows }) => rows.length !== blocks[0].rows.length)) {
    refuse('The blocks of columns have different numbers of rows. Paste the whole display.');
  }
  const rows = blocks[0].rows.map((_, k) => blocks.flatMap((block) => block.rows[k]));
  return { rows, kind: rows.length > 1 ? 'matrix' : 'wrapped' };
}

/** Reads tokens up to the bracket that closes `opener`, or to the end if `opener` is empty. */
function readList(tokens: Token[], cursor: { at: number }, opener: string, depth: number): Table {
  if (depth > MAX_DEPTH) refuse('The brackets are nested too deeply for coefficients.');
  const rows: Complex[][] = [[]];
  const inner: Table[] = [];
  const marks = new Set<'semicolon' | 'comma' | 'space' | 'trailing comma'>();
  let previous: Token = ',';
  let isAfterSemicolon = false;
  const add = (value: Complex): void => {
    const row = rows[rows.length - 1];
    if (isAfterSemicolon) marks.add('semicolon');
    if (row.length > 0) marks.add(previous === ',' ? 'comma' : 'space');
    row.push(value);
  };

  for (
    let token = tokens[cursor.at++];
    token !== CLOSERS.get(opener);
    token = tokens[cursor.at++]
  ) {
    if (typeof token === 'object') add(token);
    else if (CLOSERS.has(token)) {
      const list = readList(tokens, cursor, token, depth + 1);
      // Python writes a complex value, and NumPy a scalar, in parentheses.
      const isScalar = token === '(' && list.kind === 'lines';
      if (isScalar) add(list.rows[0][0]);
      else inner.push(list);
    } else if (token === ';' || token === '\n') {
      if (token === '\n' && previous === ',' && rows[rows.length - 1].length > 0) {
        marks.add('trailing comma');
      }
      isAfterSemicolon ||= token === ';';
      rows.push([]);
    } else if (token !== ',') refuse('The brackets do not match. Paste the whole of each list.');
    else if (previous === ',') refuse('A comma has no value before it.');
    previous = token;
  }

  const filled = rows.filter((row) => row.length > 0);
  if (inner.length > 0) return nested(inner, filled.length > 0, opener);
  if (marks.has('comma') && marks.has('space')) {
    refuse('Both commas and spaces part the values. Use one of them, and a point for decimals.');
  }
  if (marks.has('semicolon')) return { rows: filled, kind: 'matrix' };
  const isOneValue = filled.length === 1 && filled[0].length === 1;
  const isBare = opener === '' ? !marks.has('trailing comma') : opener === '(' && isOneValue;
  return { rows: filled, kind: isBare ? 'lines' : 'wrapped' };
}

function nested(inner: readonly Table[], hasLooseValues: boolean, opener: string): Table {
  if (hasLooseValues) {
    refuse(
      'Lists and single numbers are mixed. Name each part, as in b = [1 2 1] and a = [1 0.5].',
    );
  }
  const isTuple = opener === '' || opener === '(';
  if (isTuple && inner.length === 1) return inner[0];
  if (
    inner.some(({ rows, kind }) => rows.length === 0 || (kind !== 'wrapped' && rows.length > 1))
  ) {
    refuse('Each inner list must be one row of numbers. Name the parts: b and a, or sos and g.');
  }
  return { rows: inner.map(({ rows }) => rows.flat()), kind: isTuple ? 'lists' : 'matrix' };
}
