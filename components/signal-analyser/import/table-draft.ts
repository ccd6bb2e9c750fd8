import { fileKind } from '../../../engine/formats/file-kind.js';
import type { TableImport } from '../../../engine/formats/import-table.js';
import type { Sheet } from '../../../engine/formats/read-sheets.js';
import type {
  CellText,
  ImportOptions,
  SampleOptions,
} from '../../../engine/formats/sample-types.js';
import type { Tidying } from '../../../engine/formats/tidy-column.js';
import { SHEET_FORMAT } from '../../../engine/formats/workbook.js';
import { runTableTask } from '../../../src/files/run-table-task.js';
import type { Reading } from '../files/types.js';
import { readTable } from '../files/read-file.js';
import type { Slicer } from '../run/slicer.js';
import { TablePages } from './table-pages.js';

export interface Fault {
  readonly message: string;
  readonly line?: number | undefined;
}

export type Place = Pick<CellText, 'line' | 'column'>;

export const keyOf = ({ line, column }: Place): string => `${line}:${column}`;

/** A file in the import view: how it is to be read, and what comes of that. */
export class TableDraft {
  /** Of a workbook. */
  sheets?: readonly Sheet[];
  sheet?: Sheet | undefined;
  options: SampleOptions = {};
  readonly corrections = new Map<string, CellText>();
  /** The chosen column, by name and by its place in a line: another reading may change either. */
  columnName?: string | undefined;
  columnSource?: number | undefined;
  tidying: Tidying = { removeInvalid: false, removeMean: false, scale: 1 };
  headerText = '';
  /** The cell that was gone to last. */
  cursor?: Place | undefined;
  /** While the file is read again, this is from the reading before. */
  result?: TableImport | undefined;
  fault?: Fault | undefined;
  /** Present while the file is being read. */
  progress?: { fraction?: number } | undefined;
  readonly pages: TablePages;
  private abort?: AbortController;
  private isStale = true;
  private reading: Promise<void> = Promise.resolve();

  constructor(
    readonly name: string,
    readonly bytes: Uint8Array,
    readonly slicer: Slicer,
    readonly changed: () => void,
  ) {
    this.pages = new TablePages(slicer, changed);
  }

  get isWorkbook(): boolean {
    return fileKind(this.bytes)?.kind === 'workbook';
  }

  /** The result once every change is in it. Nothing if the file cannot be read, or it was stopped. */
  async finished(): Promise<TableImport | undefined> {
    while (this.progress) await this.reading;
    return this.isStale ? undefined : this.result;
  }

  resume(): void {
    if (this.isStale && !this.progress) this.read();
  }

  stop(): void {
    this.abort?.abort();
    this.progress = undefined;
  }

  setOptions(change: SampleOptions): void {
    // Cells that are divided in another way are other cells.
    if ('delimiter' in change) this.corrections.clear();
    this.options = { ...this.options, ...change };
    this.read();
  }

  setSheet(sheet: Sheet): void {
    this.sheet = sheet;
    this.options = {};
    this.result = this.cursor = this.columnName = this.columnSource = undefined;
    this.corrections.clear();
    this.pages.goTo(1);
    this.read();
  }

  setTidying(change: Partial<Tidying>): void {
    this.tidying = { ...this.tidying, ...change };
    this.changed();
  }

  /** @param original What the file has there. */
  correct(cell: CellText, original: string): void {
    if (cell.text.trim() === original) this.corrections.delete(keyOf(cell));
    else this.corrections.set(keyOf(cell), cell);
    this.read();
  }

  private read(): void {
    this.stop();
    this.isStale = true;
    const { signal } = (this.abort = new AbortController());
    const progress: { fraction?: number } = (this.progress = {});
    const finish = (result?: TableImport, fault?: Fault): void => {
      if (signal.aborted) return;
      if (fault?.line && !this.cursor) this.pages.goTo(fault.line);
      Object.assign(this, { result, fault, progress: undefined, isStale: false });
      this.changed();
    };
    this.reading = this.import({
      signal,
      run: (steps) => this.slicer.run(`Reading ${this.name}…`, steps, signal),
      onProgress: (fraction) => {
        progress.fraction = fraction;
        this.changed();
      },
    }).then(finish, (fault: Fault) => finish(undefined, fault));
    this.changed();
  }

  private async import(reading: Reading): Promise<TableImport> {
    if (!this.isWorkbook) return this.importText(this.bytes, this.options, reading);
    const sheets = (this.sheets ??= await runTableTask('sheets', this.bytes, {}, reading));
    this.sheet ??= await firstWithNumbers(sheets, reading);
    return this.importText(this.sheet.bytes, { ...this.options, ...SHEET_FORMAT }, reading);
  }

  private importText(
    bytes: Uint8Array,
    given: SampleOptions,
    reading: Reading,
  ): Promise<TableImport> {
    reading.signal.throwIfAborted();
    this.pages.show(bytes, given);
    this.changed();
    const corrections = [...this.corrections.values()];
    const options: ImportOptions = corrections.length > 0 ? { ...given, corrections } : given;
    return readTable(bytes, options, reading);
  }
}

/** The one that loading in one step reads. */
async function firstWithNumbers(sheets: readonly Sheet[], reading: Reading): Promise<Sheet> {
  for (const sheet of sheets.length > 1 ? sheets : []) {
    if (await readTable(sheet.bytes, SHEET_FORMAT, reading).catch(() => false)) return sheet;
    reading.signal.throwIfAborted();
  }
  return sheets[0];
}
