import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { live } from 'lit/directives/live.js';
import { NumberError } from '../../../engine/entries/numbers.js';
import { labelled } from './controls.js';
import type { FieldOptions } from './controls.js';

export interface TextFieldOptions extends FieldOptions {
  readonly text: string;
  /** The number that the text stands for. Refused text is forgotten when either changes. */
  readonly value?: number;
  readonly placeholder?: string;
  /**
   * Returns why the text is refused, or throws a `NumberError`. The typed text then stays, with
   * that message.
   */
  readonly onCommit: (text: string) => string | undefined | void;
  /** A fault in the value that the caller knows of. */
  readonly error?: string | undefined;
}

let fieldCount = 0;

class TextField extends AsyncDirective {
  private readonly errorId = `field-error-${++fieldCount}`;
  private options!: TextFieldOptions;
  /** What was typed and is not yet the value. */
  private typed?: string | undefined;
  private refusal?: string | undefined;

  override render(options: TextFieldOptions): TemplateResult {
    const keys = ['text', 'value', 'label'] as const;
    const isStale = keys.some((key) => this.options?.[key] !== options[key]);
    if (isStale && this.refusal) this.typed = this.refusal = undefined;
    this.options = options;
    const error = this.refusal ?? options.error;
    const input = html`<input
      type="text"
      autocomplete="off"
      spellcheck="false"
      placeholder=${options.placeholder ?? nothing}
      aria-label=${options.label}
      aria-invalid=${error ? 'true' : nothing}
      aria-describedby=${error ? this.errorId : nothing}
      ?disabled=${options.disabled}
      .value=${live(this.typed ?? options.text)}
      @input=${this.onInput}
      @change=${this.onChange}
      @keydown=${this.onKeyDown}
    />`;
    const complaint = html`<span id=${this.errorId} class="field-error" role="alert"
      >${error}</span
    >`;
    return html`${labelled(options, input)}${error ? complaint : nothing}`;
  }

  private readonly onInput = ({ target }: Event): void => {
    this.typed = (target as HTMLInputElement).value;
  };

  private readonly onChange = (event: Event): void => {
    this.onInput(event);
    this.commit();
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || this.typed === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    this.typed = this.refusal = undefined;
    this.setValue(this.render(this.options));
  };

  private commit(): void {
    try {
      this.refusal = this.options.onCommit(this.typed ?? '') ?? undefined;
    } catch (error) {
      if (!(error instanceof NumberError)) throw error;
      this.refusal = error.message;
    }
    if (!this.refusal) this.typed = undefined;
    this.setValue(this.render(this.options));
  }
}

/** A field whose text can be refused. Enter or leaving commits it; Escape restores it. */
export const textField = directive(TextField);
