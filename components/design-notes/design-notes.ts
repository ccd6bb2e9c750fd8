import { html, nothing } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { DesignElement } from '../shared/element/design-element.js';
import { message } from '../shared/controls/messages.js';
import { designNotesStyles } from './design-notes.styles.js';
import { linkify } from './linkify.js';

/**
 * The design's notes: plain text in which http and https addresses are links. They are saved with
 * the project and head every export.
 *
 * @tag design-notes
 * @csspart text - The notes.
 * @csspart editor - The same while they are edited.
 */
export class DesignNotes extends DesignElement {
  static override styles: CSSResultGroup = [DesignElement.styles, designNotesStyles];

  @state() private isEditing = false;
  /** Text that the store would not take. It stays in the editor. */
  @state() private refused?: { text: string; reason: string } | undefined;

  private isInUndoStep = false;

  override disconnectedCallback(): void {
    this.endUndoStep();
    this.isEditing = false;
    super.disconnectedCallback();
  }

  protected override renderDesign(): TemplateResult {
    const { notes } = this.design;
    const { refused, isReadonly } = this;
    const showsEditor = !isReadonly && (this.isEditing || refused !== undefined || notes === '');
    const editor = html`<textarea
      part="editor"
      aria-label="Notes"
      placeholder="What this filter is for, and why it is as it is"
      .value=${live(refused?.text ?? notes)}
      @focus=${this.onFocus}
      @input=${this.onInput}
      @blur=${this.onBlur}
      @keydown=${this.onKeyDown}
    ></textarea>`;
    const content = notes ? linkify(notes) : html`<span class="hint">No notes.</span>`;
    const lines = html`<span class="lines">${content}</span>`;
    const text = html`<div
      class="text"
      part="text"
      role="note"
      tabindex="0"
      @dblclick=${this.startEditing}
    >
      ${lines}
    </div>`;
    const button = html`<button type="button" part="button" @click=${this.startEditing}>
      Edit the notes
    </button>`;
    const hint = html`<p class="hint">
      Plain text, saved with the design. Web addresses become links.
    </p>`;
    return html`${showsEditor ? editor : text}
    ${refused ? message('error', refused.reason) : nothing}
    ${isReadonly ? nothing : html`<div class="row">${showsEditor ? hint : button}</div>`}`;
  }

  private readonly startEditing = async (): Promise<void> => {
    if (this.isReadonly) return;
    this.isEditing = true;
    await this.updateComplete;
    this.renderRoot.querySelector('textarea')?.focus();
  };

  private readonly onFocus = (): void => {
    this.isEditing = true;
  };

  /** All the typing until the editor is left is one undo step. */
  private readonly onInput = ({ target }: Event): void => {
    const text = (target as HTMLTextAreaElement).value;
    this.store.beginGesture();
    this.isInUndoStep = true;
    // A drag elsewhere begins its own undo step before this editor loses the focus, so the press
    // must end this step.
    document.addEventListener('pointerdown', this.onPress, true);
    const reason = this.tryEdit((design) => ({ ...design, notes: text }));
    this.refused = reason ? { text, reason } : undefined;
  };

  private readonly onPress = (event: Event): void => {
    if (!event.composedPath().includes(this)) this.endUndoStep();
  };

  private endUndoStep(): void {
    if (this.isInUndoStep) this.store.endGesture();
    this.isInUndoStep = false;
    document.removeEventListener('pointerdown', this.onPress, true);
  }

  private readonly onBlur = (): void => {
    this.endUndoStep();
    // Another window taking the focus, to copy an address from, does not end the editing.
    if (document.hasFocus()) this.isEditing = false;
  };

  private readonly onKeyDown = async ({ key, target }: KeyboardEvent): Promise<void> => {
    if (key !== 'Escape') return;
    (target as HTMLElement).blur();
    await this.updateComplete;
    this.renderRoot.querySelector('button')?.focus();
  };
}

declare global {
  interface HTMLElementTagNameMap {
    'design-notes': DesignNotes;
  }
}
