import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { live } from 'lit/directives/live.js';
import {
  formatHz,
  formatNumber,
  NumberError,
  parseQuantity,
} from '../../../engine/entries/numbers.js';
import { labelled } from './controls.js';
import type { FieldOptions } from './controls.js';

export interface NumberFieldOptions extends FieldOptions {
  readonly value: number;
  /** Shown after the number, and optional in what is typed. */
  readonly unit?: string;
  /** Significant digits shown; 10 by default. */
  readonly digits?: number;
  readonly format?: (value: number) => string;
  /** Throws a `NumberError`. */
  readonly parse?: (text: string) => number;
  /** Returns why the value is refused, if it is. The typed text then stays, with that message. */
  readonly onCommit: (value: number) => string | undefined | void;
  /** A fault in `value` that the caller knows of. */
  readonly error?: string | undefined;
}

let fieldCount = 0;

function textOf({ value, unit, digits = 10, format }: NumberFieldOptions): string {
  if (format) return format(value);
  if (unit === 'Hz') return formatHz(value, digits);
  return unit ? `${formatNumber(value, digits)} ${unit}` : formatNumber(value, digits);
}

class NumberField extends AsyncDirective {
  private readonly errorId = `field-error-${++fieldCount}`;
  private options!: NumberFieldOptions;
  /** What was typed and is not yet the value. */
  private typed?: string | undefined;
  private refusal?: string | undefined;

  override render(options: NumberFieldOptions): TemplateResult {
    const isStale = this.options?.value !== options.value || this.options.label !== options.label;
    if (isStale && this.refusal) this.typed = this.refusal = undefined;
    this.options = options;
    const error = this.refusal ?? options.error;
    const input = html`<input
      type="text"
      autocomplete="off"
      spellcheck="false"
      aria-label=${options.label}
      aria-invalid=${error ? 'true' : nothing}
      aria-describedby=${error ? this.errorId : nothing}
      ?disabled=${options.disabled}
      .value=${live(this.typed ?? textOf(options))}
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
    const { parse, unit, onCommit } = this.options;
    const text = this.typed ?? '';
    try {
      this.refusal = onCommit(parse ? parse(text) : parseQuantity(text, unit)) ?? undefined;
    } catch (error) {
      if (!(error instanceof NumberError)) throw error;
      this.refusal = error.message;
    }
    if (!this.refusal) this.typed = undefined;
    this.setValue(this.render(this.options));
  }
}

/** A text field for a number such as `1.5k`. Enter or leaving commits it; Escape restores it. */
export const numberField = directive(NumberField);
