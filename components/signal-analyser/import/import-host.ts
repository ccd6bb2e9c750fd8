import { nothing } from 'lit';
import type { LitElement, ReactiveController } from 'lit';
import { adoptStyles } from '../../shared/adopt-styles.js';
import type { Desk } from '../desk.js';
import type { FileShelf } from '../files/file-shelf.js';
import type { Slicer } from '../run/slicer.js';
import type { TableDraft } from './table-draft.js';

interface TableSource {
  readonly name: string;
  readonly bytes?: Uint8Array | undefined;
}

/** Opens and closes the import view, which loads on first use. */
export class ImportHost implements ReactiveController {
  /** Kept after closing, so that the view comes back as it was left. */
  private draft?: TableDraft | undefined;
  private view?: typeof import('./import-view.js');
  private isOpen = false;
  /** What gets the focus once it is drawn, and what has had the focus while it waits. */
  private wanted?: { readonly selector: string; from?: Element | null } | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly shelf: FileShelf,
    private readonly slicer: Slicer,
    private readonly failed: (text: string) => void,
  ) {
    host.addController(this);
  }

  hostUpdate(): void {
    if (!this.draft || this.holds(this.draft.bytes)) return;
    this.draft.stop();
    this.draft = undefined;
    this.isOpen = false;
  }

  hostUpdated(): void {
    const { wanted } = this;
    if (!wanted) return;
    const root = this.host.shadowRoot;
    const target = root?.querySelector<HTMLElement>(wanted.selector);
    const focused = root?.activeElement ?? document.activeElement;
    const hasMovedOn = focused !== (wanted.from ??= focused);
    // A far page has no cells until the lines are counted.
    if (!target && !hasMovedOn && this.draft?.pages.isCounting) return;
    this.wanted = undefined;
    if (!hasMovedOn) target?.focus();
  }

  hostConnected(): void {
    if (this.isOpen) this.draft?.resume();
  }

  hostDisconnected(): void {
    this.draft?.stop();
  }

  /** @param takesFocus False when the view opens by itself. */
  async open({ name, bytes }: TableSource, takesFocus = true): Promise<void> {
    this.view ??= await import('./import-view.js').catch(() => undefined);
    if (!this.view) return this.failed('The import view did not load. Reload the page.');
    if (!bytes || !this.holds(bytes)) return;
    adoptStyles(this.host, this.view.importStyles);
    if (this.draft?.bytes !== bytes) {
      this.draft?.stop();
      this.draft = new this.view.TableDraft(name, bytes, this.slicer, () =>
        this.host.requestUpdate(),
      );
    }
    const { data } = this.shelf.files;
    if (data?.bytes === bytes) this.draft.columnName = data.columns[data.column].name;
    this.draft.resume();
    this.isOpen = true;
    this.focus(takesFocus ? '.import' : undefined);
  }

  /** Opens the view for a file that was just given, unless it is clean. */
  offer(isLoaded: boolean): void {
    const { failure, files, latest } = this.shelf;
    const isSpoilt = latest === 'data' && files.data?.invalidCount;
    const source = isLoaded ? isSpoilt && files.data : failure;
    if (source && source.bytes) void this.open(source, false);
  }

  close(): void {
    this.isOpen = false;
    this.draft?.stop();
    this.focus('.bar button');
  }

  focus(selector: string | undefined): void {
    this.wanted = selector ? { selector } : undefined;
    this.host.requestUpdate();
  }

  /** Whether the view is open on this file, and so tells of its faults. */
  shows({ bytes }: TableSource): boolean {
    return this.isOpen && bytes !== undefined && bytes === this.draft?.bytes;
  }

  render(desk: Desk): unknown {
    return this.isOpen && this.draft ? this.view?.renderImport(this.draft, desk) : nothing;
  }

  private holds(bytes: Uint8Array): boolean {
    const { files, failure, loading } = this.shelf;
    const isBeingTaken = loading !== undefined && bytes === this.draft?.bytes;
    return isBeingTaken || bytes === files.data?.bytes || bytes === failure?.bytes;
  }
}
