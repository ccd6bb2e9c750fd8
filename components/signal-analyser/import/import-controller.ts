import { nothing } from 'lit';
import type { LitElement, ReactiveController } from 'lit';
import type { TableImport } from '../../../engine/entries/files.js';
import { BackgroundTask } from '../../shared/scheduling/background-task.js';
import type { FileLoader } from '../files/file-loader.js';
import type { TaskList } from '../run/task-list.js';
import type { Notify } from '../types.js';
import { draftOutput } from './draft-output.js';
import { renderImport } from './import-view.js';
import { keyOf, TableDraft } from './table-draft.js';
import type { TableSource } from './table-draft.js';

/** Opens and closes the import view, and moves the focus in and out of it. */
export class ImportController implements ReactiveController {
  /** Kept after closing, so that the view comes back as it was left. */
  private draft?: TableDraft | undefined;
  private isOpen = false;
  /** The element to focus once it is drawn. It is dropped if the focus leaves `from` meanwhile. */
  private pendingFocus?: { readonly selector: string; from?: Element | null } | undefined;
  private readonly readTask: BackgroundTask<TableImport>;

  constructor(
    private readonly host: LitElement,
    private readonly loader: FileLoader,
    private readonly tasks: Pick<TaskList, 'run'>,
    private readonly notify: Notify,
  ) {
    host.addController(this);
    this.readTask = new BackgroundTask(host);
  }

  get isReading(): boolean {
    return this.readTask.isPending;
  }

  hostUpdate(): void {
    if (!this.draft || this.isCurrentFile(this.draft.bytes)) return;
    this.draft.stop();
    this.draft = undefined;
    this.isOpen = false;
  }

  hostUpdated(): void {
    const { pendingFocus } = this;
    if (!pendingFocus) return;
    const root = this.host.shadowRoot;
    const target = root?.querySelector<HTMLElement>(pendingFocus.selector);
    const focused = root?.activeElement ?? document.activeElement;
    const hasMovedOn = focused !== (pendingFocus.from ??= focused);
    // A far page has no cells until the lines are counted.
    if (!target && !hasMovedOn && this.draft?.pages.isCounting) return;
    this.pendingFocus = undefined;
    if (!hasMovedOn) target?.focus();
  }

  /** @param takesFocus False when the view opens by itself. */
  open(source: TableSource, takesFocus = true): void {
    const { bytes } = source;
    if (!bytes || !this.isCurrentFile(bytes)) return;
    if (this.draft?.bytes !== bytes) {
      this.draft?.stop();
      const changed = (): void => this.host.requestUpdate();
      this.draft = new TableDraft({ ...source, bytes }, this.readTask, this.tasks, changed);
    }
    const { data } = this.loader.files;
    if (data?.bytes === bytes) this.draft.columnName = data.columns[data.column].name;
    this.draft.resume();
    this.isOpen = true;
    this.focus(takesFocus ? '.import' : undefined);
  }

  /** Opens the view for a file that was just given, unless it is clean. */
  offer(isLoaded: boolean): void {
    const { failure, files, latest } = this.loader;
    const hasBadSamples = latest === 'data' && files.data?.invalidCount;
    const source = isLoaded ? hasBadSamples && files.data : failure;
    if (source && source.bytes) this.open(source, false);
  }

  /** Whether the view is open on this file. It then shows the faults, in place of the notices. */
  shows({ bytes }: TableSource): boolean {
    return this.isOpen && bytes !== undefined && bytes === this.draft?.bytes;
  }

  render(): unknown {
    const { draft } = this;
    if (!this.isOpen || !draft) return nothing;
    return renderImport(draft, {
      close: () => this.close(),
      focusNextBadCell: () => {
        const cell = draft.goToNextBadCell();
        this.focus(cell ? `[data-cell="${keyOf(cell)}"]` : '.import .primary');
      },
      useSamples: () => this.useSamples(draft),
      showError: (text) => this.notify('error', text),
    });
  }

  private async useSamples(draft: TableDraft): Promise<void> {
    const output = await draftOutput(draft);
    if (!output || !this.shows(draft)) return;
    this.close();
    await this.loader.take(output.file, output.column);
  }

  private close(): void {
    this.isOpen = false;
    this.draft?.stop();
    this.focus('.bar button');
  }

  private focus(selector: string | undefined): void {
    this.pendingFocus = selector ? { selector } : undefined;
    this.host.requestUpdate();
  }

  /** Whether these are the bytes of the file that is loaded, is being loaded or has just failed. */
  private isCurrentFile(bytes: Uint8Array): boolean {
    const { files, failure, loading } = this.loader;
    const isBeingTaken = loading !== undefined && bytes === this.draft?.bytes;
    return isBeingTaken || bytes === files.data?.bytes || bytes === failure?.bytes;
  }
}
