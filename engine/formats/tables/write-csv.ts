import { cellKind } from '../cells/cell-kind.js';
import { AMBIGUOUS_NUMBER } from '../cells/number-cell.js';
import type { DecimalMark } from '../sample-types.js';
import { isComment, lineContent } from '../text/split-cells.js';

const ROWS_PER_PIECE = 10_000;

export interface CsvColumn {
  readonly name: string;
  readonly re: ArrayLike<number>;
  readonly im?: ArrayLike<number>;
}

export interface CsvOptions {
  /** Written above the table, each line as a `#` comment. */
  readonly headerText?: string;
  /** Adds a first column of time in seconds. */
  readonly sampleRate?: number;
  /** With a decimal comma, semicolons separate the cells. */
  readonly decimalMark?: DecimalMark;
}

/**
 * Puts an apostrophe before any sign that a spreadsheet would run as a formula. It does so after
 * every possible delimiter, because the spreadsheet's locale decides where cells are split.
 */
function escapeFormulas(text: string): string {
  return text.replace(/(^|[,;\t|])([\s"]*)(?=[-=+@＝＋－＠])/g, "$1$2'");
}

function headerCell(name: string, index: number): string {
  const text = escapeFormulas(name.replace(/\s+/g, ' ').trim()) || `Column ${index + 1}`;
  // A name must not read back as a sample or a comment.
  if (!/\p{L}/u.test(text) || cellKind(text) !== 'text' || lineContent(text) !== text)
    return `Column '${text}'`;
  return isComment(text) || text.startsWith('#') ? `'${text}` : text;
}

/** Quotes a cell that contains any common delimiter, since a reader may guess another than ours. */
function quoted(cell: string): string {
  return /[",;|]|\d | \d/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** The shortest digits that read back as the same double. */
export function formatReal(value: number): string {
  const text = Object.is(value, -0) ? '-0' : String(value);
  // A fourth decimal keeps 1.234 from looking like thousands.
  return AMBIGUOUS_NUMBER.test(text) ? `${text}0` : text;
}

function formatSample({ re, im }: CsvColumn, row: number): string {
  if (!Number.isFinite(re[row]) || (im && !Number.isFinite(im[row]))) return 'NaN';
  if (!im) return formatReal(re[row]);
  const imaginary = formatReal(im[row]);
  const text = `${formatReal(re[row])}${imaginary.startsWith('-') ? '' : '+'}${imaginary}j`;
  // A spreadsheet would take -1+2j for a formula.
  return text.startsWith('-') ? `(${text})` : text;
}

/**
 * The file in pieces, for `new Blob([...pieces])`. A long recording is too large for one string.
 */
export function* csvPieces(
  columns: readonly CsvColumn[],
  { headerText = '', sampleRate, decimalMark = '.' }: CsvOptions = {},
): Generator<string> {
  const delimiter = decimalMark === ',' ? ';' : ',';
  const notes = headerText === '' ? [] : headerText.split(/\r\n|[\n\r\u0085\u2028\u2029]/);
  const names = [...(sampleRate ? ['time (s)'] : []), ...columns.map(({ name }) => name)];
  const header = names.map((name, index) => quoted(headerCell(name, index))).join(delimiter);
  yield [...notes.map((note) => `# ${escapeFormulas(note)}`), header, ''].join('\n');

  const rowCount = Math.max(0, ...columns.map(({ re }) => re.length));
  for (let start = 0; start < rowCount; start += ROWS_PER_PIECE) {
    let piece = '';
    for (let row = start; row < Math.min(start + ROWS_PER_PIECE, rowCount); row++) {
      const time = sampleRate ? formatReal(row / sampleRate) + delimiter : '';
      piece += `${time}${columns.map((column) => formatSample(column, row)).join(delimiter)}\n`;
    }
    yield decimalMark === ',' ? piece.replaceAll('.', ',') : piece;
  }
}
