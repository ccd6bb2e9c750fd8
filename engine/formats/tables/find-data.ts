import { cellKind, commonest, isValue, isWordedNumber } from '../cells/cell-kind.js';
import { MAX_COLUMNS } from '../file-limits.js';
import { isUnitsRow } from './read-heading.js';
import { SampleFileError } from '../sample-file-error.js';
import type { Row } from '../sample-types.js';
import { filledWidth } from '../text/split-cells.js';
import { quote, type WarningList } from '../warning-list.js';

/** What the usual row of data looks like. */
export interface RowShape {
  readonly width: number;
  /** Positions of the cells that hold values. */
  readonly valueColumns: readonly number[];
  /** The number of empty cells before the first that is filled. */
  readonly indent: number;
  /** Whether it has a date or a time of day. */
  readonly hasTimestamp: boolean;
}

const LETTERS = { empty: '_', number: 'n', timestamp: 'c', damaged: 'd', text: 't' };

/** A letter for each cell, to compare rows by. */
const pattern = (cells: readonly string[]): string =>
  cells
    .slice(0, Math.min(filledWidth(cells), MAX_COLUMNS + 1))
    .map((cell) => LETTERS[cellKind(cell)])
    .join('');

export function noNumbers(row: Row): SampleFileError {
  return new SampleFileError(
    `${quote(row.cells.join(' '))} is not a row of numbers, and no other was found. ` +
      'Check that the file holds data, and check the delimiter.',
    row.line,
  );
}

export function usualShape(rows: readonly Row[]): RowShape {
  const patterns = rows.map(({ cells }) => pattern(cells)).filter((kinds) => /[nc]/.test(kinds));
  // In a short file, settings such as "Gain,5" can outnumber the rows of data below them.
  const endsInData = patterns.slice(-2).every((kinds) => /^[nc]+$/.test(kinds));
  const usual = commonest(endsInData ? patterns.filter((kinds) => kinds[0] !== 't') : patterns);
  if (usual === undefined) {
    const row = rows.find(({ cells }) => cells.some((cell) => /\d/.test(cell))) ?? rows.at(-1);
    if (!row)
      throw new SampleFileError('The file, or the range of lines chosen, holds no rows of data.');
    throw noNumbers(row);
  }
  const kinds = [...usual];
  return {
    width: kinds.length,
    valueColumns: kinds.flatMap((kind, column) => ('ncd'.includes(kind) ? [column] : [])),
    indent: usual.search(/[^_]/),
    hasTimestamp: usual.includes('c'),
  };
}

const cellsOf = (row: Row, shape: RowShape): string[] =>
  shape.valueColumns.map((column) => row.cells[column] ?? '');

/** The header that pandas writes for unnamed columns: `,0,1,2`. */
const isNumberedHeader = ({ cells }: Row): boolean =>
  cells.length > 1 && cells.every((cell, column) => cell === (column ? `${column - 1}` : ''));

/** Whether a row starts with a date although the data has none, which makes it a title. */
const isDateTitle = (cells: readonly string[], shape: RowShape): boolean =>
  !shape.hasTimestamp && cellKind(cells[0]) === 'timestamp';

/** Whether a row is clearly data: it has values where the usual row has them. */
export function isPlainData(row: Row, shape: RowShape): boolean {
  const cells = cellsOf(row, shape);
  return (
    !isDateTitle(cells, shape) &&
    isValue(cells[0]) &&
    cells.filter(isValue).length >= Math.min(2, cells.length)
  );
}

/** Whether a row just above the clear data is a damaged sample, and not part of the heading. */
function isDamagedSample(rows: readonly Row[], index: number, shape: RowShape): boolean {
  const kinds = cellsOf(rows[index], shape).map(cellKind);
  if (index === 0 && isNumberedHeader(rows[0])) return false;
  if (isDateTitle(cellsOf(rows[index], shape), shape)) return false;
  // A lone "" is how a table of one column writes a missing sample.
  if (shape.width === 1 && kinds[0] === 'empty') return rows[index].cells.length === 1;
  // Dashes right across are a row of units, for quantities that have none.
  if (shape.width > 1 && cellsOf(rows[index], shape).every((cell) => cell === '-')) return false;
  if (!kinds.includes('text')) {
    // A lone count or date above a wider table is a title.
    if (index === 0 && rows[0].cells.length === 1 && shape.width > 2) return false;
    return kinds.some((kind) => kind !== 'empty');
  }
  const hasValue = kinds.includes('number') || kinds.includes('timestamp');
  const worded = isWordedNumber(cellsOf(rows[index], shape)[0]);
  if (!hasValue && !(worded && shape.width === 1)) return false;
  if (kinds[0] !== 'text' || (worded && hasValue)) return true;
  // "lost,0.5" under a header is a sample; "Gain,5" under a title or other settings is not.
  const above = index > 0 ? cellsOf(rows[index - 1], shape).map(cellKind) : [];
  return above.length > 0 && above.every((kind) => kind === 'text');
}

/** Index in `rows` of the first row of data. */
export function findFirstDataRow(
  rows: readonly Row[],
  shape: RowShape,
  warnings: WarningList,
): number {
  let first = rows.findIndex((row) => isPlainData(row, shape));
  if (first < 0) first = rows.findIndex((row) => cellsOf(row, shape).some(isValue));
  while (first > 0 && isDamagedSample(rows, first - 1, shape)) first--;
  rows.slice(0, first).forEach((row, index) => {
    const cells = cellsOf(row, shape);
    const nextToData = index === first - 1 && !isNumberedHeader(row);
    const hasNumber = cells.some(
      (cell) => isValue(cell) || /^-?\d/.test(cell) || isWordedNumber(cell),
    );
    // In a single column, a word under another line could be the column's name or a bad sample.
    const secondName =
      shape.width === 1 &&
      rows[index - 1]?.line === row.line - 1 &&
      filledWidth(rows[index - 1].cells) > 0 &&
      !isUnitsRow(row);
    if (cellKind(cells[0]) === 'number' || (nextToData && (hasNumber || secondName))) {
      warnings.add(
        row.line,
        `${quote(row.cells.join(' '))} was read as part of the heading. ` +
          'If it is a sample, set the first data line.',
      );
    }
  });
  return first;
}
