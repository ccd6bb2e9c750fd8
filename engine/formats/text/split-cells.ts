import { dsvFormat } from 'd3-dsv';

/** Cells such as `#N/A` and `####` start like comments, but are a spreadsheet's damaged samples. */
const SPREADSHEET_ERROR =
  /^#(?:N\/[AD]\b|NV\b|[\p{Lu}/0¡¿]+[!?]\s*(?:$|[,;\t|]|[-\d#])|#+[,;\t|]\s*-?\d)/u;
const COMMENT_START = /^\s*(?:#|\/\/|%|```|; \p{L}[^;]*$|[[\]]\s*$)/u;
const INLINE_COMMENT = /(?<!:)\/\/|[ \t]#[ \p{L}]| #|(?<=\d)# |[ \t]% +\p{L}| %\p{L}/u;
const NUMBER_START = /^\s*[-+−(]?[.,]?\d/;
const BRACKETED_LIST = /^\s*(?:\w+ ?= ?)?[[{]+ *(-?\d[-+\d\s.,;eEij()]*)[\]}]+[,;]?\s*$/;
const COLOUR_CODE = /\p{Cc}\[[\d;]*m/gu;
/** The line `sep=;`, by which a file tells Excel its delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?[\s,;]*$/i;

export function isDelimiter(text: string): boolean {
  return /^[^-+\d"\r\n]?$/.test(text);
}

export function declaredDelimiter(text: string): string | undefined {
  return SEPARATOR_LINE.exec(text)?.[1];
}

export function isComment(text: string): boolean {
  if (COMMENT_START.test(text)) return !SPREADSHEET_ERROR.test(text.trimStart());
  return SEPARATOR_LINE.test(text);
}

/** Removes a comment only from a line that starts with a number. A name may contain `#` or `%`. */
function withoutInlineComment(text: string): string {
  const start = text.search(INLINE_COMMENT);
  if (start < 0 || !NUMBER_START.test(text) || text.lastIndexOf('"', start) >= 0) return text;
  return SPREADSHEET_ERROR.test(text.slice(start + 1)) ? text : text.slice(0, start);
}

/** A line without its comment, a terminal's colour codes or the brackets of a pasted list. */
export function lineContent(line: string): string {
  const text = line.replace(COLOUR_CODE, '');
  return withoutInlineComment(BRACKETED_LIST.exec(text)?.[1] ?? text);
}

export interface Splitter {
  /** The trimmed cells of a line. */
  split(text: string): string[];
  /** Whether the text ends inside a quoted cell. */
  endsInQuote(text: string): boolean;
}

const BLANK_SEPARATED_CELL = /"(?:[^"]|"")*"(?![^ \t])|[^ \t]+/g;
/** The spaces in a complex number such as `1 + 2j`, which must not split it. */
const SPACED_IMAGINARY = /(?<=\d) ([-+]) +(?=[-+\d.,eE]*[ij]\b)/g;
const unquote = (cell: string): string =>
  /^"[^]*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;

function quotedSplitter(delimiter: string): Splitter {
  // Only `parseRows` is used. d3's `parse` compiles code, which a Content-Security-Policy forbids.
  const { parseRows } = dsvFormat(delimiter);
  const separator = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const quotedCell = new RegExp(
    `(?<=^|${separator}) *("[^"]*(?:""[^"]*){0,999}") *(?=${separator}|$)`,
    'g',
  );
  const openingQuote = new RegExp(`(?:^|${separator}) *"`);
  const endsInQuote = (text: string): boolean => openingQuote.test(text.replace(quotedCell, ''));
  const split = (text: string): string[] => {
    // d3 would drop characters around an unmatched quote. A plain split keeps them, so that the
    // cell is reported as bad.
    const quoted = text.includes('"') && !endsInQuote(text);
    const cells = quoted ? parseRows(text.replace(quotedCell, '$1'))[0] : text.split(delimiter);
    for (let index = 0; index < cells.length; index++) cells[index] = cells[index].trim();
    return cells;
  };
  return { split, endsInQuote };
}

export function createSplitter(delimiter: string): Splitter {
  if (delimiter !== '' && delimiter !== ' ') return quotedSplitter(delimiter);
  const split = (text: string): string[] => {
    const trimmed = text.trim();
    if (delimiter === '') return [unquote(trimmed)];
    if (!trimmed.includes('"')) return trimmed.replace(SPACED_IMAGINARY, '$1').split(/[ \t]+/);
    return (trimmed.match(BLANK_SEPARATED_CELL) ?? []).map(unquote);
  };
  return { split, endsInQuote: () => false };
}

/** The number of cells up to the last that is not empty. */
export function filledWidth(cells: readonly string[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === '') width--;
  return width;
}
