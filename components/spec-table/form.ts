import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isChain, stageDesign, stagePath, stagesOf } from '../../engine/entries/design.js';
import type { Design, DesignError } from '../../engine/entries/design.js';
import { followStage } from '../../engine/entries/editing.js';
import type { Restrictions } from '../../engine/entries/editing.js';
import { stageFilter } from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';
import { textField } from '../shared/controls/text-field.js';
import type { TextFieldOptions } from '../shared/controls/text-field.js';
import type { Snapshot } from '../../src/store/design-store.js';
import { selectField } from '../shared/controls/controls.js';
import type { SelectOptions } from '../shared/controls/controls.js';
import { message } from '../shared/controls/messages.js';
import { numberField } from '../shared/controls/number-field.js';
import type { NumberFieldOptions } from '../shared/controls/number-field.js';
import type { Change, HeldEdits } from './held-edits.js';

interface CellOptions<Value> {
  /** The path of the value, as errors name it. */
  readonly field: string;
  readonly change: (design: Design, value: Value) => Design;
  readonly className?: string;
  /** An error could not be seen there, so the table's general line shows it. */
  readonly isInMenu?: boolean;
}

export type NumberOptions = Omit<NumberFieldOptions, 'onCommit'> & CellOptions<number>;

export interface TextOptions<Value> extends Omit<TextFieldOptions, 'onCommit'>, CellOptions<Value> {
  /** Throws a `NumberError`. */
  readonly parse: (text: string) => Value;
}

/** The index that a stage of the draft has in the filter that was built, if it is in it. */
export function builtIndex({ draft, snapshot }: Form, index: number): number | undefined {
  return followStage(stagesOf(draft.h1), stagesOf(snapshot.filter.design.h1), index);
}

function builtStage(form: Form, index: number): Filter {
  const { filter } = form.snapshot;
  if (!isChain(form.draft.h1) && !isChain(filter.design.h1)) return filter;
  const built = builtIndex(form, index);
  if (built !== undefined) return stageFilter(filter, built);
  return { ...filter, design: { ...filter.design, h1: null }, sections: [], facts: [] };
}

/**
 * One rendering of the table: what its parts show, and which of them has taken the error. The form
 * of one stage shows and edits that stage as if it were all of H1.
 */
export class Form {
  readonly draft: Design;

  constructor(
    readonly held: HeldEdits,
    readonly snapshot: Snapshot,
    readonly limits: Restrictions,
    private error: DesignError | undefined,
    private readonly stage?: { readonly whole: Form; readonly index: number },
  ) {
    this.draft = stage ? stageDesign(held.draft, stage.index) : held.draft;
  }

  /** The form of the whole design. */
  get whole(): Form {
    return this.stage?.whole ?? this;
  }

  /** Whether this is the form of a stage that its chain bypasses. */
  get isBypassed(): boolean {
    const { stage, whole } = this;
    return stage !== undefined && stagesOf(whole.draft.h1)[stage.index]?.enabled === false;
  }

  forStage(index: number, limits: Restrictions): Form {
    const snapshot = { ...this.snapshot, filter: builtStage(this, index) };
    return new Form(this.held, snapshot, limits, undefined, { whole: this, index });
  }

  edit(field: string, change: Change): void {
    this.held.add(field, change, this.stage?.index);
  }

  /** An edit that sets no one field, so that a second one does not replace it while it is held. */
  act(change: Change): void {
    this.held.add(undefined, change, this.stage?.index);
  }

  /** The error's message if it concerns such a field. Only the first to ask gets it. */
  takeError(concerns: (field: string) => boolean): string | undefined {
    const { error } = this.whole;
    const field = error && this.ownField(error.field)?.replace('h1.specification', 'h1');
    if (field === undefined || !concerns(field)) return undefined;
    this.whole.error = undefined;
    return error?.message;
  }

  errorLine(concerns: (field: string) => boolean): unknown {
    const text = this.takeError(concerns);
    return text ? message('error', text) : nothing;
  }

  select<Value extends string>(options: SelectOptions<Value>): TemplateResult {
    return selectField({ ...options, disabled: options.disabled || this.limits.readonly });
  }

  number(options: NumberOptions): TemplateResult {
    return this.cell(options, numberField({ ...options, ...this.wiring(options) }));
  }

  /** A field for a value that is not one number. */
  text<Value>(options: TextOptions<Value>): TemplateResult {
    const wiring = this.wiring(options);
    const onCommit = (text: string): string | undefined => wiring.onCommit(options.parse(text));
    return this.cell(options, textField({ ...options, ...wiring, onCommit }));
  }

  /** A field of the design as this form names it, unless it lies outside this form's stage. */
  private ownField(field: string): string | undefined {
    if (!this.stage) return field;
    const path = stagePath(this.whole.draft.h1, this.stage.index);
    return field.startsWith(path) ? `h1${field.slice(path.length)}` : undefined;
  }

  private wiring<Value>(
    options: CellOptions<Value> & Pick<TextFieldOptions, 'disabled' | 'error'>,
  ): Pick<TextFieldOptions, 'disabled' | 'error'> & {
    onCommit: (value: Value) => string | undefined;
  } {
    const { field, change, isInMenu } = options;
    return {
      disabled: options.disabled || this.limits.readonly,
      error: options.error ?? this.takeError((at) => at === field && !isInMenu),
      onCommit: (value: Value) =>
        this.held.add(field, (design) => change(design, value), this.stage?.index),
    };
  }

  private cell({ field, className = '' }: CellOptions<never>, input: unknown): TemplateResult {
    const index = this.stage?.index;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !this.held.holds(field, index)) return;
      event.preventDefault();
      this.held.discard(field, index);
    };
    // The key makes the field forget refused text after a discard, and when it shows another stage.
    return html`<span
      class="cell ${className} ${this.held.holds(field, index) ? 'held' : ''}"
      @keydown=${onKeyDown}
      >${keyed(`${this.held.generation} ${index}`, html`${input}`)}</span
    >`;
  }
}
