import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Opens a file or text that is pasted while the element has the focus. */
export class PasteListener implements ReactiveController {
  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly open: (file: File) => void,
  ) {}

  // Browsers send a paste to the body when the focus is on something that is not editable.
  hostConnected(): void {
    document.addEventListener('paste', this.onPaste);
  }

  hostDisconnected(): void {
    document.removeEventListener('paste', this.onPaste);
  }

  private readonly onPaste = (event: ClipboardEvent): void => {
    const focused = this.host.shadowRoot?.activeElement;
    if (!focused || focused.matches('textarea, input[type="text"]')) return;
    // A spreadsheet puts a picture of its cells beside their text.
    const text = event.clipboardData?.getData('text/plain');
    const file = event.clipboardData?.files[0];
    const isData = file && !(text && file.type.startsWith('image/'));
    if (!isData && !text) return;
    event.preventDefault();
    this.open(isData ? file : new File([text ?? ''], 'Pasted data'));
  };
}
