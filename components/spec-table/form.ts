import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Design, DesignError } from '../../engine/entries/design.js';
import type { Restrictions } from '../../engine/entries/editing.js';
import type { Snapshot } from '../../src/store/design-store.js';
import { selectField } from '../shared/controls/controls.js';
import type { SelectOptions } from '../shared/controls/controls.js';
import { message } from '../shared/controls/messages.js';
import { numberField } from '../shared/controls/number-field.js';
import type { NumberFieldOptions } from '../shared/controls/number-field.js';
import type { Change, HeldEdits } from './held-edits.js';

export interface NumberOptions extends Omit<NumberFieldOptions, 'onCommit'> {
  /** The path of the value, as errors name it. */
  readonly field: string;
  readonly change: (design: Design, value: number) => Design;
  readonly className?: string;
  /** An error could not be seen there, so the table's general line shows it. */
  readonly isInMenu?: boolean;
}

/** One rendering of the table: what its parts show, and which of them has taken the error. */
export class Form {
  readonly draft: Design;

  constructor(
    readonly held: HeldEdits,
    readonly snapshot: Snapshot,
    readonly limits: Restrictions,
    private error: DesignError | undefined,
  ) {
    this.draft = held.draft;
  }

  edit(field: string, change: Change): void {
    this.held.add(field, change);
  }

  /** The error's message if it concerns such a field. Only the first to ask gets it. */
  takeError(concerns: (field: string) => boolean): string | undefined {
    const { error } = this;
    if (!error || !concerns(error.field.replace('h1.specification', 'h1'))) return undefined;
    this.error = undefined;
    return error.message;
  }

  errorLine(concerns: (field: string) => boolean): unknown {
    const text = this.takeError(concerns);
    return text ? message('error', text) : nothing;
  }

  select<Value extends string>(options: SelectOptions<Value>): TemplateResult {
    return selectField({ ...options, disabled: options.disabled || this.limits.readonly });
  }

  number(options: NumberOptions): TemplateResult {
    const { field, change, className = '', isInMenu } = options;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !this.held.holds(field)) return;
      event.preventDefault();
      this.held.discard(field);
    };
    const input = numberField({
      ...options,
      disabled: options.disabled || this.limits.readonly,
      error: options.error ?? this.takeError((at) => at === field && !isInMenu),
      onCommit: (value) => this.held.add(field, (design) => change(design, value)),
    });
    return html`<span
      class="cell ${className} ${this.held.holds(field) ? 'held' : ''}"
      @keydown=${onKeyDown}
      >${keyed(this.held.generation, html`${input}`)}</span
    >`;
  }
}
