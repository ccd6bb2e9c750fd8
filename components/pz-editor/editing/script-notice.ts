import { html, nothing } from 'lit';
import { clearsH1, scriptOf } from '../../../engine/entries/design.js';
import type { Design } from '../../../engine/entries/design.js';
import type { DesignStore } from '../../../src/store/design-store.js';
import { message } from '../../shared/controls/messages.js';

/** The sentence, for a design that has a script to lose. */
export const ifScripted = (design: Design, sentence: string): string =>
  scriptOf(design) ? sentence : '';

/**
 * Says that an edit has removed the script, and offers the design from before it. Every edit of the
 * editor passes through `watch`, so that none can do so without a word.
 */
export class ScriptNotice {
  /** The notice lasts through the editor's further edits, of which `latest` is the last. */
  private removal?: { readonly before: Design; readonly latest: Design } | undefined;

  constructor(
    private readonly store: () => DesignStore,
    private readonly restore: (design: Design) => void,
  ) {}

  watch<Result>(edit: () => Result): Result {
    const { design } = this.store();
    const before = scriptOf(design) ? design : this.designWithScript;
    const result = edit();
    const latest = this.store().design;
    this.removal = before && !scriptOf(latest) ? { before, latest } : undefined;
    return result;
  }

  render(): unknown {
    const before = this.designWithScript;
    // During a drag the notice would resize the plane under the pointer.
    const isShown = before && !this.store().view.current.isDragged;
    return html`<div class="script-notice" role="status">
      ${isShown ? this.renderOffer(before) : nothing}
    </div>`;
  }

  private get designWithScript(): Design | undefined {
    return this.removal?.latest === this.store().design ? this.removal.before : undefined;
  }

  private renderOffer(before: Design): unknown {
    const hasLostH1 = clearsH1(before) && before.h1 !== null;
    const lost = hasLostH1 ? 'the script, and the filter that its ClearH1 set aside' : 'the script';
    return html`${message('warning', `This edit removed ${lost}.`)}
      <button
        type="button"
        part="button"
        title="Go back to the design as it was with the script"
        @click=${() => this.restore(before)}
      >
        Bring the script back
      </button>`;
  }
}
