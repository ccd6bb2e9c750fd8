import { html } from 'lit';
import type { TemplateResult } from 'lit';
import type { OptionValue, TargetOption } from '../../engine/entries/exports.js';
import { checkbox, labelled, selectField } from '../shared/controls/controls.js';

/** The control that suits an option's declaration. */
export function optionControl(
  option: TargetOption,
  value: OptionValue,
  disabled: boolean,
  onChange: (value: OptionValue) => void,
): TemplateResult {
  const { label, choices } = option;
  const field = { label, disabled, labelAt: 'start' } as const;
  if (choices) {
    return selectField({
      ...field,
      // The choices are keyed by position, because an object would reorder keys that are numbers.
      value: String(choices.findIndex((choice) => choice.value === value)),
      options: Object.fromEntries(choices.map((choice, index) => [index, choice.label])),
      onChange: (index) => onChange(choices[Number(index)].value),
    });
  }
  if (typeof option.default === 'boolean') {
    return checkbox({ label, disabled, checked: value === true, onChange });
  }
  const isNumber = typeof option.default === 'number';
  const onEdit = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (!isNumber) onChange(input.value);
    else if (Number.isFinite(input.valueAsNumber)) onChange(input.valueAsNumber);
    else input.value = String(value);
  };
  return labelled(
    field,
    html`<input
      type=${isNumber ? 'number' : 'text'}
      step="any"
      spellcheck="false"
      autocapitalize="off"
      .value=${String(value)}
      ?disabled=${disabled}
      @change=${onEdit}
    />`,
  );
}
