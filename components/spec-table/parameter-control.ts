import { html, nothing } from 'lit';
import { labelOf } from '../../engine/entries/design.js';
import type { Design, Parameter, ParameterValue } from '../../engine/entries/design.js';
import { checkbox } from '../shared/controls/controls.js';
import type { Form } from './form.js';

export interface ParameterControl<Request> {
  readonly name: string;
  readonly parameter: Parameter<Request>;
  /** All of the stage's settings, which the parameter's label and visibility may depend on. */
  readonly request: Request;
  readonly value: ParameterValue;
  readonly change: (design: Design, value: ParameterValue) => Design;
  readonly isInMenu?: boolean;
}

function input<Request>(form: Form, control: ParameterControl<Request>): unknown {
  const { name, parameter, request, value, change, isInMenu } = control;
  const field = `h1.${name}`;
  const onChange = (next: ParameterValue): void => form.edit(field, (now) => change(now, next));
  const common = {
    label: labelOf(parameter, request),
    labelAt: isInMenu ? ('start' as const) : undefined,
    disabled: form.limits.readonly || parameter.isEnabled?.(request) === false,
  };
  const number = (unit?: string): unknown =>
    form.number({ ...common, field, unit, isInMenu, value: value as number, change });
  switch (parameter.type) {
    case 'number':
      return number(parameter.unit);
    case 'frequency':
      return number('Hz');
    case 'choice':
      return form.select({
        ...common,
        value: value as string,
        options: parameter.choices,
        onChange,
      });
    case 'flag':
      return checkbox({ ...common, checked: value as boolean, onChange });
    default:
      return nothing;
  }
}

/** The control for one parameter of a method, with its hint. */
export function parameterControl<Request>(form: Form, control: ParameterControl<Request>): unknown {
  const { parameter, request } = control;
  if (parameter.isShown?.(request) === false) return nothing;
  if (!parameter.hint) return input(form, control);
  return html`<div>
    ${input(form, control)}
    <p class="hint">${parameter.hint}</p>
  </div>`;
}
