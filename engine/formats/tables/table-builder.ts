import { cellKind, isValue } from '../cells/cell-kind.js';
import { ColumnReader, type BadCell, type ColumnContext } from './column-reader.js';
import { checkValueCount } from '../file-limits.js';
import { NumberList } from './number-list.js';
import type { Row } from '../sample-types.js';
import { filledWidth } from '../text/split-cells.js';
import type { TableLayout } from './table-layout.js';
import { quote } from '../warning-list.js';

const MAX_LISTED_BAD_CELLS = 10_000;
const MAX_FOOTER_ROWS = 100;
const KEPT = 'It keeps its place as NaN.';
const SUMMARY_WORD = /^(?:total|sum|mean|av|mittel|median|min|max|rms|std|count|rows|end)|:$/i;

function describeBadCell(text: string, reader: ColumnReader): string {
  const expected = reader.plan.kind === 'timestamp' ? 'a date or time' : 'a number';
  const fault =
    text === ''
      ? `${quote(reader.name)} has no value`
      : `${quote(text)} in ${quote(reader.name)} is not ${expected}`;
  return `${fault}. ${KEPT}`;
}

/** Whether a warning reports one bad cell, or the total number of them. */
export function isBadCellWarning({ message }: { readonly message: string }): boolean {
  return message.endsWith(KEPT) || /^There are \d+ bad cells/.test(message);
}

/** Collects rows of data into columns, and warns of every row that is not plain data. */
export class TableBuilder {
  readonly badCells: BadCell[] = [];
  badCellCount = 0;
  /** The line of each row. */
  readonly lines = new NumberList();
  readonly readers: readonly ColumnReader[];
  private readonly width: number;
  /**
   * Empty rows and rows of text since the last sample. They are a footer, unless more data follows.
   */
  private pendingRows: Row[] = [];

  /** @param emptyColumns Positions of columns known to have no values. */
  constructor(
    private readonly layout: TableLayout,
    private readonly context: ColumnContext,
    emptyColumns: readonly number[],
  ) {
    this.width = (layout.columns.at(-1)?.source ?? 0) + 1;
    this.readers = layout.columns
      .filter(({ kind, source }) => kind !== 'text' && !emptyColumns.includes(source))
      .map((plan) => new ColumnReader(plan, context));
  }

  add(row: Row): void {
    const key = row.cells[this.layout.keyColumn] ?? '';
    const plain = /^-?\d/.test(key) || row.line === this.layout.format.firstDataLine;
    if (!plain && this.mayBeFooter(row, key)) {
      const isEmpty = row.cells.length > 1 && filledWidth(row.cells) === 0;
      if (this.pendingRows.push(row) > MAX_FOOTER_ROWS && !isEmpty) this.appendPending();
      return;
    }
    if (this.pendingRows.length > 0) this.appendPending();
    this.append(row);
  }

  /** Reports the rows after the last sample. */
  close(): void {
    for (const { line, cells } of this.pendingRows.filter((row) => filledWidth(row.cells) > 0)) {
      const message = `${quote(cells.join(' ').trim())} follows the data and was left out.`;
      this.context.warnings.add(line, message, 'footer lines');
    }
  }

  private mayBeFooter({ cells }: Row, key: string): boolean {
    // In a table with row labels, the word in "Total,,5" is to the left of the key column.
    if (SUMMARY_WORD.test(cells[0]) && key === '') return true;
    if (key !== '') {
      if (cellKind(key) !== 'text') return false;
      const others = this.readers.filter(({ plan }) => plan.source !== this.layout.keyColumn);
      return SUMMARY_WORD.test(key) || !others.some(({ plan }) => isValue(cells[plan.source]));
    }
    // A lone "" is how a table of one column writes a missing sample.
    if (cells.length === 1 && this.width === 1) return false;
    return this.readers.every(({ plan }) => !cells[plan.source]);
  }

  private appendPending(): void {
    for (const row of this.pendingRows) {
      if (filledWidth(row.cells) > 0) this.append(row);
      else this.context.warnings.add(row.line, 'the row is empty and was skipped.', 'empty rows');
    }
    this.pendingRows = [];
  }

  private append({ line, cells }: Row): void {
    if (this.layout.isSingleRow) {
      const [reader] = this.readers;
      const end = filledWidth(cells);
      for (let column = reader.plan.source; column < end; column++) {
        this.readCell(reader, cells[column], line, column);
        this.lines.push(line);
      }
      return;
    }
    for (const reader of this.readers) {
      this.readCell(reader, cells[reader.plan.source] ?? '', line, reader.plan.source);
    }
    this.lines.push(line);
    checkValueCount(this.lines.length * this.readers.length, line);
    if (cells.length > this.width && filledWidth(cells) > this.width) {
      const extra = quote(cells.slice(this.width).join(' ').trim());
      const message = `it has more cells than the table has columns; ${extra} was left out.`;
      this.context.warnings.add(line, message, 'rows with extra cells');
    }
  }

  private readCell(reader: ColumnReader, text: string, line: number, column: number): void {
    if (reader.read(text, line)) return;
    if (++this.badCellCount <= MAX_LISTED_BAD_CELLS) {
      this.badCells.push({ line, column, text, row: this.lines.length });
    }
    this.context.warnings.add(line, describeBadCell(text, reader), 'bad cells');
  }
}
