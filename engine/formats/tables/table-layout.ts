import { cellKind, commonest, isValue, isWordedNumber } from '../cells/cell-kind.js';
import { detectDecimalMark, unanimousMark } from '../text/detect-decimal-mark.js';
import { detectDelimiter } from '../text/detect-delimiter.js';
import { MAX_COLUMNS } from '../file-limits.js';
import {
  findFirstDataRow,
  isPlainData,
  noNumbers,
  usualShape,
  type RowShape,
} from './find-data.js';
import { readHeading, statedRate } from './read-heading.js';
import { SampleFileError } from '../sample-file-error.js';
import type { DecimalMark, Row, SampleOptions, Steps, TableFormat } from '../sample-types.js';
import { filledWidth } from '../text/split-cells.js';
import type { TextFile } from '../text/text-lines.js';
import { rowBatches } from '../text/text-rows.js';
import { unitSuffix } from '../cells/unit-names.js';
import { quote, type WarningList } from '../warning-list.js';

const PROBE_ROWS = 1000;
const PROBE_CELLS = 50_000;

export interface ColumnPlan {
  /** Position among the cells of a line. */
  readonly source: number;
  /** Empty when the file gives none. */
  readonly name: string;
  readonly kind: 'number' | 'timestamp' | 'text';
  /** The unit typed beside its numbers. */
  readonly suffix: string;
  /**
   * The column's own decimal mark. Some programs write time with one mark and samples with the
   * other.
   */
  readonly ownMark?: DecimalMark;
}

export interface TableLayout {
  readonly format: TableFormat;
  readonly columns: readonly ColumnPlan[];
  /** All the samples are on one line, from the cell at `columns[0].source` on. */
  readonly isSingleRow: boolean;
  /** Position of the cell that tells a row of data from a footer. */
  readonly keyColumn: number;
  readonly statedRate?: { readonly line: number; readonly hz: number };
}

function probeRows(
  file: TextFile,
  delimiter: string,
  fromLine: number,
): { rows: Row[]; comments: Row[] } {
  const rows: Row[] = [];
  const comments: Row[] = [];
  let rowCount = 0;
  let cellCount = 0;
  for (const batch of rowBatches(file, delimiter)) {
    for (const row of batch.comments) if (comments.length < PROBE_ROWS) comments.push(row);
    for (const row of batch.rows) {
      if (filledWidth(row.cells) === 0 && row.cells.length > 1) continue;
      if (row.line < fromLine && rows.length >= PROBE_ROWS) continue;
      rows.push(row);
      if (row.line < fromLine) continue;
      cellCount += row.cells.length;
      if (++rowCount === PROBE_ROWS || (rowCount > 20 && cellCount > PROBE_CELLS)) {
        return { rows, comments };
      }
    }
  }
  return { rows, comments };
}

function planColumn(cells: readonly string[], source: number, name = ''): ColumnPlan {
  const kinds = cells.map(cellKind);
  const count = (wanted: string): number => kinds.filter((kind) => kind === wanted).length;
  const isText = (count('number') + count('timestamp')) * 4 < count('text');
  const kind = isText ? 'text' : count('timestamp') > count('number') ? 'timestamp' : 'number';
  const suffix = commonest(cells.filter(isValue).map(unitSuffix).reverse()) ?? '';
  return { source, name, kind, suffix, ownMark: unanimousMark(cells) };
}

function planColumns(
  data: readonly Row[],
  shape: RowShape,
  names: readonly string[],
): ColumnPlan[] {
  const width = Math.max(shape.width, names.length);
  if (width > MAX_COLUMNS) {
    throw new SampleFileError(
      `it has more than the limit of ${MAX_COLUMNS} columns. ` +
        'Save one sample a line, with a column for each channel.',
      data[0].line,
    );
  }
  const plans = Array.from({ length: width }, (_, source) => {
    const cells = data.map((row) => row.cells[source] ?? '');
    return planColumn(cells, source, names[source]);
  });
  // Some oscilloscopes list their settings to the left of the first rows of data.
  return shape.indent > 1 && plans[0].kind === 'text' ? plans.slice(shape.indent) : plans;
}

function planSingleRow({ cells }: Row, title = ''): ColumnPlan {
  const source = cellKind(cells[0]) === 'text' && !isWordedNumber(cells[0]) ? 1 : 0;
  return planColumn(cells.slice(source, PROBE_ROWS), source, source === 1 ? cells[0] : title);
}

/** Works out, from the start of a file, how its table is written. */
export function* detectLayout(
  file: TextFile,
  options: SampleOptions,
  warnings: WarningList,
): Steps<TableLayout> {
  const { lastDataLine = Infinity } = options;
  const fromLine = options.firstDataLine ?? (options.headerLine ?? 0) + 1;
  const delimiter = options.delimiter ?? detectDelimiter(file, options, warnings);
  const { rows, comments } = probeRows(file, delimiter, fromLine);
  const candidates = rows.filter(({ line }) => line >= fromLine && line <= lastDataLine);
  const shape = usualShape(candidates);
  const data = candidates.slice(
    options.firstDataLine === undefined ? findFirstDataRow(candidates, shape, warnings) : 0,
  );
  const firstDataLine = data[0].line;
  const isAbove = ({ line }: Row): boolean => line < firstDataLine;
  // Samples before a chosen range are not part of the heading.
  const isSample = (row: Row): boolean =>
    row.line !== options.headerLine && isPlainData(row, shape);
  const headingRows = rows.filter(
    (row) => isAbove(row) && filledWidth(row.cells) > 0 && !isSample(row),
  );
  const preamble = { rows: headingRows, comments: comments.filter(isAbove), delimiter };
  const { line: headerLine, names } = readHeading(preamble, shape.width, options.headerLine);

  const oneRow = !rows.some((row) =>
    row.line > firstDataLine ? row.cells.some(isValue) : isAbove(row) && isSample(row),
  );
  if (oneRow && delimiter === ' ' && shape.valueColumns.length * 2 < shape.width) {
    throw noNumbers(data[0]);
  }
  const isSingleRow = oneRow && shape.valueColumns.length > 1 && names.length < 2;
  const columns = isSingleRow
    ? [planSingleRow(data[0], names[0])]
    : planColumns(data, shape, names);
  if (!isSingleRow && names.length > 0 && names.length < shape.width) {
    warnings.add(
      firstDataLine,
      `it has ${shape.width} cells, but the header ${quote(names.join(' '))} names ` +
        `${names.length}. Check the delimiter and the decimal mark.`,
    );
  }
  const decimalMark =
    options.decimalMark ?? (yield* detectDecimalMark(file, { delimiter, firstDataLine }, warnings));
  return {
    format: { encoding: file.encoding, delimiter, decimalMark, headerLine, firstDataLine },
    columns,
    isSingleRow,
    keyColumn: shape.valueColumns[0],
    statedRate: statedRate(preamble),
  };
}
