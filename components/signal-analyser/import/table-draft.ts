import { fileKind } from '../../../engine/entries/files.js';
import type {
  CellText,
  ImportOptions,
  SampleOptions,
  Sheet,
  TableImport,
  Tidying,
} from '../../../engine/entries/files.js';
import type { BackgroundTask, WorkContext } from '../../shared/scheduling/background-task.js';
import { memo } from '../../shared/scheduling/memo.js';
import { loadReaders } from '../files/load-readers.js';
import type { SignalFile } from '../files/types.js';
import type { TaskList } from '../run/task-list.js';
import { TablePages } from './table-pages.js';

export type TableSource = Pick<SignalFile, 'name' | 'bytes' | 'imported'>;

export interface Fault {
  readonly message: string;
  readonly line?: number | undefined;
}

export type Place = Pick<CellText, 'line' | 'column'>;

export const keyOf = ({ line, column }: Place): string => `${line}:${column}`;

/** A file in the import view: how it is to be read, and what comes of that. */
export class TableDraft {
  /** The sheets, if the file is a workbook. */
  sheets?: readonly Sheet[];
  sheet?: Sheet | undefined;
  options: SampleOptions = {};
  readonly corrections = new Map<string, CellText>();
  /** The chosen column, by name and by its place in a line: another reading may change either. */
  columnName?: string | undefined;
  columnSource?: number | undefined;
  tidying: Tidying = { removeInvalid: false, removeMean: false, scale: 1 };
  headerText = '';
  /** The cell that had the focus last. */
  cursor?: Place | undefined;
  /** While the file is read again, this is from the reading before. */
  result?: TableImport | undefined;
  fault?: Fault | undefined;
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly pages: TablePages;
  /** Whether `result` lacks the latest changes. */
  private isStale = true;
  private reading: Promise<void> = Promise.resolve();
  private lastRead: { bytes: Uint8Array; key: string; result: TableImport } | undefined;
  private readonly badTexts = memo(
    ({ badCells }: TableImport) => new Map(badCells.map((cell) => [keyOf(cell), cell.text])),
  );

  /** @param task Reads the file. Each draft takes it over from the one before. */
  constructor(
    { name, bytes, imported }: TableSource & { readonly bytes: Uint8Array },
    private readonly task: BackgroundTask<TableImport>,
    readonly tasks: Pick<TaskList, 'run'>,
    readonly changed: () => void,
  ) {
    this.name = name;
    this.bytes = bytes;
    this.lastRead = imported && { bytes, key: JSON.stringify(this.options), result: imported };
    this.pages = new TablePages(tasks, changed);
  }

  /** Present while the file is being read. */
  get progress(): { readonly fraction?: number | undefined } | undefined {
    return this.task.isPending ? this.task : undefined;
  }

  get isWorkbook(): boolean {
    return fileKind(this.bytes)?.kind === 'workbook';
  }

  /** Waits for a result with every change in it. There is none if reading failed or was stopped. */
  async finished(): Promise<TableImport | undefined> {
    // A change that is made meanwhile starts another reading.
    let awaited;
    while (awaited !== this.reading) await (awaited = this.reading);
    return this.isStale ? undefined : this.result;
  }

  resume(): void {
    if (this.isStale && !this.progress) this.read();
  }

  stop(): void {
    this.task.cancel();
  }

  /** A cell that was just typed over counts as good until the file has been read again. */
  isBad(place: Place): boolean {
    const read = this.result && this.badTexts(this.result).get(keyOf(place));
    const typed = this.corrections.get(keyOf(place))?.text.trim();
    return read !== undefined && (!this.progress || read === (typed ?? read));
  }

  /** Moves the cursor and the page to the next bad cell, or else the first. Returns it, if any. */
  goToNextBadCell(): Place | undefined {
    const { line, column } = this.cursor ?? { line: 0, column: 0 };
    const bad = this.result?.badCells.filter((cell) => this.isBad(cell)) ?? [];
    const next = bad.find((cell) => (cell.line - line || cell.column - column) > 0) ?? bad.at(0);
    if (!next) return undefined;
    this.cursor = next;
    this.pages.goTo(next.line, next.column);
    return next;
  }

  setOptions(change: SampleOptions): void {
    // Another delimiter divides the lines into other cells, so the corrections no longer apply.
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
    this.isStale = true;
    this.reading = this.task
      .run((context) => this.import(context))
      .then((state) => {
        if (!state) return;
        this.result = state.result;
        this.fault = state.error;
        this.isStale = false;
        if (this.fault?.line && !this.cursor) this.pages.goTo(this.fault.line);
        this.changed();
      });
  }

  private async import(context: WorkContext): Promise<TableImport> {
    if (!this.isWorkbook) return this.importText(this.bytes, this.options, context);
    const { runTableTask, SHEET_FORMAT } = await loadReaders();
    const sheets = (this.sheets ??= await runTableTask('sheets', this.bytes, {}, context));
    this.sheet ??= await this.firstWithNumbers(sheets, SHEET_FORMAT, context);
    return this.importText(this.sheet.bytes, { ...this.options, ...SHEET_FORMAT }, context);
  }

  /** The sheet that the Open button reads, so that the view starts on the same one. */
  private async firstWithNumbers(
    sheets: readonly Sheet[],
    format: SampleOptions,
    context: WorkContext,
  ): Promise<Sheet> {
    for (const sheet of sheets.length > 1 ? sheets : []) {
      if (await this.readTable(sheet.bytes, format, context).catch(() => false)) return sheet;
      context.signal.throwIfAborted();
    }
    return sheets[0];
  }

  private importText(
    bytes: Uint8Array,
    given: SampleOptions,
    context: WorkContext,
  ): Promise<TableImport> {
    context.signal.throwIfAborted();
    this.pages.show(bytes, given);
    this.changed();
    const corrections = [...this.corrections.values()];
    const options: ImportOptions = corrections.length > 0 ? { ...given, corrections } : given;
    return this.readTable(bytes, options, context);
  }

  private async readTable(
    bytes: Uint8Array,
    options: ImportOptions,
    context: WorkContext,
  ): Promise<TableImport> {
    const key = JSON.stringify(options);
    if (this.lastRead?.bytes === bytes && this.lastRead.key === key) return this.lastRead.result;
    const { runTableTask } = await loadReaders();
    const result = await runTableTask('table', bytes, options, context);
    this.lastRead = { bytes, key, result };
    return result;
  }
}
