import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon } from './icons.js';

export interface IconButtonOptions {
  readonly label: string;
  /** A path, usually from `ICONS`. */
  readonly icon: string;
  readonly onClick: (event: MouseEvent) => void;
  readonly disabled?: boolean;
  /** Makes it a toggle. */
  readonly pressed?: boolean;
}

export function iconButton(options: IconButtonOptions): TemplateResult {
  const { label, onClick, disabled, pressed } = options;
  return html`<button
    type="button"
    class="quiet"
    part="button"
    title=${label}
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    ?disabled=${disabled}
    @click=${onClick}
  >
    ${icon(options.icon)}
  </button>`;
}

export interface FieldOptions {
  readonly label: string;
  /** Above the control by default. A hidden label is still announced. */
  readonly labelAt?: 'start' | 'hidden';
  readonly disabled?: boolean;
}

export function labelled({ label, labelAt }: FieldOptions, control: unknown): TemplateResult {
  return html`<label class="field ${labelAt === 'start' ? 'inline' : ''}" part="field">
    <span class=${labelAt === 'hidden' ? 'visually-hidden' : 'label'}>${label}</span>${control}
  </label>`;
}

export interface SelectOptions<Value extends string> extends FieldOptions {
  readonly value: Value;
  /** The text for each value, in order. */
  readonly options: Readonly<Partial<Record<Value, string>>>;
  /** The heading that a value is listed under, if any. Headings show once there are two. */
  readonly groupOf?: (value: Value) => string | undefined;
  readonly onChange: (value: Value) => void;
}

export function selectField<Value extends string>(field: SelectOptions<Value>): TemplateResult {
  const onChange = ({ target }: Event): void =>
    field.onChange((target as HTMLSelectElement).value as Value);
  const values = Object.keys(field.options) as Value[];
  const option = (value: Value): TemplateResult => {
    const text = field.options[value];
    return html`<option value=${value} .selected=${live(value === field.value)}>${text}</option>`;
  };
  const groups = [...new Set(values.map((value) => field.groupOf?.(value)))];
  const optgroup = (group: string | undefined): unknown => {
    const members = values.filter((value) => field.groupOf?.(value) === group).map(option);
    return group === undefined ? members : html`<optgroup label=${group}>${members}</optgroup>`;
  };
  const choices = groups.length > 1 ? groups.map(optgroup) : values.map(option);
  return labelled(
    field,
    html`<select aria-label=${field.label} ?disabled=${field.disabled} @change=${onChange}>
      ${choices}
    </select>`,
  );
}

export interface CheckboxOptions {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly disabled?: boolean;
}

export function checkbox({ label, checked, onChange, disabled }: CheckboxOptions): TemplateResult {
  return html`<label class="check">
    <input
      type="checkbox"
      .checked=${live(checked)}
      ?disabled=${disabled}
      @change=${({ target }: Event) => onChange((target as HTMLInputElement).checked)}
    />${label}
  </label>`;
}

export function button(label: string, onClick: () => void, pressed?: boolean): TemplateResult {
  return html`<button
    type="button"
    part="button"
    aria-pressed=${pressed ?? nothing}
    @click=${onClick}
  >
    ${label}
  </button>`;
}
