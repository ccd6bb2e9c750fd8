import type { FileBytes } from '../bytes.js';
import type { BadCell } from './column-reader.js';
import { openText } from '../text/open-text.js';
import { runSteps } from '../../math/run-steps.js';
import { SampleFileError } from '../sample-file-error.js';
import type {
  CellText,
  ImportOptions,
  Row,
  SampleTable,
  Steps,
  TableFormat,
} from '../sample-types.js';
import { TableBuilder } from './table-builder.js';
import { detectLayout, type TableLayout } from './table-layout.js';
import type { TextFile } from '../text/text-lines.js';
import { rowBatches } from '../text/text-rows.js';
import { readTime } from './time-column.js';
import { quote, WarningList } from '../warning-list.js';

/** A table, with what an import view needs to explain and mend it. */
export interface TableImport {
  readonly table: SampleTable;
  readonly format: TableFormat;
  /** For each column of the table, its position among the cells of a line. */
  readonly sourceColumns: readonly number[];
  /** The first 10,000 bad cells. `badCellCount` counts all of them. */
  readonly badCells: readonly BadCell[];
  readonly badCellCount: number;
}

function createCorrector(corrections: readonly CellText[] = []): (row: Row) => Row {
  const byLine = new Map<number, CellText[]>();
  for (const cell of corrections) byLine.set(cell.line, [...(byLine.get(cell.line) ?? []), cell]);
  return (row) => {
    const changes = byLine.size > 0 && byLine.get(row.line);
    if (!changes) return row;
    const cells = [...row.cells];
    for (const { column, text } of changes) cells[column] = text.trim();
    return { line: row.line, cells: Array.from(cells, (cell) => cell ?? '') };
  };
}

function* readRows(
  file: TextFile,
  { delimiter, firstDataLine }: TableFormat,
  options: ImportOptions,
): Generator<{ rows: Row[]; progress: number }> {
  const { lastDataLine = Infinity } = options;
  const correct = createCorrector(options.corrections);
  for (const { rows, progress } of rowBatches(file, delimiter)) {
    if (rows.length > 0 && rows[0].line > lastDataLine) return;
    const wanted = rows.filter(({ line }) => line >= firstDataLine && line <= lastDataLine);
    yield { rows: wanted.map(correct), progress };
  }
}

/** The positions of columns that have no filled cell. It stops once every column has shown one. */
function* findEmptyColumns(
  file: TextFile,
  layout: TableLayout,
  options: ImportOptions,
): Steps<number[]> {
  let empty = layout.isSingleRow ? [] : layout.columns.map(({ source }) => source);
  for (const { rows } of readRows(file, layout.format, options)) {
    empty = empty.filter((source) => !rows.some(({ cells }) => cells[source]));
    if (empty.length === 0) break;
    yield 0;
  }
  return empty;
}

function reportLeftOut(layout: TableLayout, empty: readonly number[], warnings: WarningList): void {
  const { headerLine, firstDataLine } = layout.format;
  for (const { name, source, kind } of layout.columns) {
    const reason = kind === 'text' ? 'holds text' : name && empty.includes(source) && 'is empty';
    if (!reason) continue;
    const message = `column ${name ? quote(name) : source + 1} ${reason} and was left out.`;
    warnings.add(headerLine ?? firstDataLine, message, 'columns left out');
  }
}

function buildTable(
  builder: TableBuilder,
  layout: TableLayout,
  warnings: WarningList,
): SampleTable {
  if (!builder.readers.some(({ valueCount }) => valueCount > 0)) {
    throw new SampleFileError(
      'no numbers were found from here on. Check the delimiter, the decimal mark and the range of lines.',
      layout.format.firstDataLine,
    );
  }
  const columns = builder.readers.map((reader) => reader.toColumn());
  const planned = columns.map((column, index) => ({
    ...column,
    plan: builder.readers[index].plan,
  }));
  const time = readTime(planned, builder.lines.toArray(), warnings);
  const stated = layout.statedRate;
  if (stated && time.sampleRate && Math.abs(stated.hz / time.sampleRate - 1) > 0.01) {
    const message = `it states ${stated.hz} Hz, but the time column gives ${time.sampleRate} Hz, which was used.`;
    warnings.add(stated.line, message);
  }
  const statedRate = stated && { sampleRate: stated.hz };
  return { columns, ...statedRate, ...time, warnings: warnings.toArray() };
}

/** Reads a table a few milliseconds at a time. Stop calling `next` to cancel. */
export function* importTableSteps(
  bytes: FileBytes,
  options: ImportOptions = {},
): Steps<TableImport> {
  const file = openText(bytes, options);
  const warnings = new WarningList();
  const layout = yield* detectLayout(file, options, warnings);
  const { format } = layout;
  const emptyColumns = yield* findEmptyColumns(file, layout, options);
  reportLeftOut(layout, emptyColumns, warnings);
  const markIsGiven = options.decimalMark !== undefined;
  const context = { decimalMark: format.decimalMark, markIsGiven, warnings };
  const builder = new TableBuilder(layout, context, emptyColumns);
  for (const { rows, progress } of readRows(file, format, options)) {
    if (builder.readers.length === 0) break;
    for (const row of rows) builder.add(row);
    yield progress;
  }
  builder.close();
  return {
    table: buildTable(builder, layout, warnings),
    format,
    sourceColumns: builder.readers.map(({ plan }) => plan.source),
    badCells: builder.badCells,
    badCellCount: builder.badCellCount,
  };
}

export function importTable(bytes: FileBytes, options?: ImportOptions): TableImport {
  return runSteps(importTableSteps(bytes, options));
}
