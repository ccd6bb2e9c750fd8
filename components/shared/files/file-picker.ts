import { html, nothing } from 'lit';
import type { ReactiveControllerHost, TemplateResult } from 'lit';

export interface FilePickerOptions {
  /** Receives each file that is chosen or dropped. */
  readonly open: (file: File) => void;
  /**
   * The accessible name of the file input. Without it there is no input, and `pick` does nothing.
   */
  readonly label?: string;
  /** Covers the element while a file is held over it. Without it, the element takes no drops. */
  readonly dropText?: string;
  /** Drops are ignored while this is false, as in a read-only element. */
  readonly acceptsDrop?: () => boolean;
}

/** Gets a file from the user, through the browser's file chooser or by a drop on the element. */
export class FilePicker {
  private isDropTarget = false;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly options: FilePickerOptions,
  ) {
    if (options.dropText) this.listenForDrops();
  }

  /** Opens the file chooser. Browsers allow that only during a click or a key press. */
  readonly pick = (): void => {
    this.host.shadowRoot?.querySelector<HTMLElement>('input[type="file"]')?.click();
  };

  /**
   * The hidden input and the cover for a drop. The host draws its own button, which calls `pick`.
   */
  render(): TemplateResult {
    const { label, dropText } = this.options;
    return html`${label ? html`<input type="file" hidden aria-label=${label} @change=${this.onChosen} />` : nothing}
    ${this.isDropTarget ? html`<div class="drop placeholder">${dropText}</div>` : nothing}`;
  }

  private readonly onChosen = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) this.options.open(input.files[0]);
    // Without this, choosing the same file again would fire no change event.
    input.value = '';
  };

  private listenForDrops(): void {
    const { open, acceptsDrop = (): boolean => true } = this.options;
    this.host.addEventListener('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files') || !acceptsDrop()) return;
      event.preventDefault();
      this.setDropTarget(true);
    });
    this.host.addEventListener('dragleave', () => this.setDropTarget(false));
    this.host.addEventListener('drop', (event) => {
      this.setDropTarget(false);
      const file = event.dataTransfer?.files[0];
      if (!file || !acceptsDrop()) return;
      event.preventDefault();
      event.stopPropagation();
      open(file);
    });
  }

  private setDropTarget(isDropTarget: boolean): void {
    if (isDropTarget !== this.isDropTarget) this.host.requestUpdate();
    this.isDropTarget = isDropTarget;
  }
}
