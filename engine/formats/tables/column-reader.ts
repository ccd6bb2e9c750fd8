import { AMBIGUOUS_NUMBER, parseNumber, parsePlainNumber } from '../cells/number-cell.js';
import { NumberList } from './number-list.js';
import type { CellText, DecimalMark, SampleColumn } from '../sample-types.js';
import type { ColumnPlan } from './table-layout.js';
import { ElapsedTimeReader } from '../cells/timestamp-cell.js';
import { withoutSuffix } from '../cells/unit-names.js';
import { quote, type WarningList } from '../warning-list.js';

export interface BadCell extends CellText {
  /** The index in the column's values of the NaN that stands for this cell. */
  readonly row: number;
}

export interface ColumnContext {
  readonly decimalMark: DecimalMark;
  /** The user chose the decimal mark, so a number such as 1,234 is not ambiguous. */
  readonly markIsGiven: boolean;
  readonly warnings: WarningList;
}

/** Turns the cells of one column into numbers. */
export class ColumnReader {
  valueCount = 0;
  private readonly re = new NumberList();
  private im?: NumberList;
  private readonly timeReader?: ElapsedTimeReader;
  private readonly decimalMark: DecimalMark;
  private line = 0;
  private hasGuessed = false;

  constructor(
    readonly plan: ColumnPlan,
    private readonly context: ColumnContext,
  ) {
    this.decimalMark = (!context.markIsGiven && plan.ownMark) || context.decimalMark;
    if (plan.kind === 'timestamp')
      this.timeReader = new ElapsedTimeReader((text) => this.warnOfGuess(text));
  }

  get name(): string {
    const { name, source, suffix } = this.plan;
    const base = name || `Column ${source + 1}`;
    return suffix === '' || /[([]/.test(base) ? base : `${base} (${suffix})`;
  }

  /** Appends a cell, as NaN if it is bad. Returns whether it was good. */
  read(cell: string, line: number): boolean {
    this.line = line;
    let re = this.timeReader?.read(cell) ?? parsePlainNumber(cell, this.decimalMark);
    let im: number | undefined;
    if (!Number.isFinite(re) && !this.timeReader) ({ re, im } = this.readUnusual(cell));
    if (im !== undefined && !this.im) {
      this.im = new NumberList();
      while (this.im.length < this.re.length) this.im.push(0);
    }
    this.re.push(re);
    this.im?.push(im ?? 0);
    if (Number.isNaN(re)) return false;
    this.valueCount++;
    return true;
  }

  toColumn(): SampleColumn {
    return { name: this.name, re: this.re.toArray(), ...(this.im && { im: this.im.toArray() }) };
  }

  private readUnusual(cell: string): { re: number; im?: number } {
    const { decimalMark } = this;
    const text = withoutSuffix(cell, this.plan.suffix);
    const value = parseNumber(text, decimalMark);
    if (
      value &&
      !this.context.markIsGiven &&
      AMBIGUOUS_NUMBER.test(text) &&
      !text.includes(decimalMark)
    ) {
      this.warnOfGuess(
        `${quote(text)} was read as ${value.re}, with a thousands separator. ` +
          'Set the decimal mark if that is wrong.',
      );
    }
    return value ?? { re: NaN };
  }

  private warnOfGuess(message: string): void {
    if (!this.hasGuessed) this.context.warnings.add(this.line, message);
    this.hasGuessed = true;
  }
}
