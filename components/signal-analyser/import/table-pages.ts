import { indexLinesSteps, previewFormat, previewRows } from '../../../engine/entries/files.js';
import type {
  LineIndex,
  PreviewFormat,
  Row,
  SampleOptions,
} from '../../../engine/entries/files.js';
import { clamp } from '../../../engine/entries/numbers.js';
import { memo } from '../../shared/scheduling/memo.js';
import type { TaskList } from '../run/task-list.js';

export const PAGE_LINES = 50;
export const PAGE_COLUMNS = 24;
/** How many lines are shown above the one that the view jumps to. */
const CONTEXT_LINES = 3;

/** The part of a file that the preview shows, as the file has it. */
export class TablePages {
  fromLine = 1;
  fromColumn = 0;
  /** Absent for a file that is not text. */
  format?: PreviewFormat | undefined;
  private bytes?: Uint8Array;
  private index?: LineIndex | undefined;
  private readonly readPage = memo(
    (bytes: Uint8Array, format: PreviewFormat, fromLine: number, index?: LineIndex) =>
      previewRows(bytes, { fromLine, count: PAGE_LINES, index }, format).filter(
        ({ line }) => line < fromLine + PAGE_LINES,
      ),
  );

  constructor(
    private readonly tasks: Pick<TaskList, 'run'>,
    private readonly changed: () => void,
  ) {}

  /** Absent until the lines are counted. */
  get lineCount(): number | undefined {
    return this.index?.lineCount;
  }

  get isCounting(): boolean {
    return this.format !== undefined && !this.index;
  }

  get rows(): readonly Row[] {
    const { bytes, format, fromLine, index } = this;
    if (!bytes || !format || (!index && fromLine > 1)) return [];
    try {
      return this.readPage(bytes, format, fromLine, index);
    } catch {
      // Importing fails for the same cause, and says so.
      return [];
    }
  }

  show(bytes: Uint8Array, options: SampleOptions): void {
    const before = this.bytes === bytes ? this.format : undefined;
    const format = (this.format = previewFormat(bytes, options));
    this.bytes = bytes;
    if (format?.delimiter !== before?.delimiter) this.fromColumn = 0;
    if (format?.encoding === before?.encoding) return;
    this.index = undefined;
    if (!format) return;
    const { encoding } = format;
    void this.tasks.run('Counting lines…', indexLinesSteps({ bytes, encoding })).then((index) => {
      if (this.bytes === bytes && this.format?.encoding === encoding) this.index = index;
      this.turnTo(this.fromLine);
    });
  }

  turnTo(line: number, column = this.fromColumn): void {
    this.fromLine = clamp(line, 1, Math.max(this.lineCount ?? Infinity, 1));
    this.fromColumn = column - (column % PAGE_COLUMNS);
    this.changed();
  }

  /** Brings a cell near the top. */
  goTo(line: number, column = 0): void {
    this.turnTo(line - CONTEXT_LINES, column);
  }
}
