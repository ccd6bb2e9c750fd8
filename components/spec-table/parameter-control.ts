import { html, nothing } from 'lit';
import { labelOf, typeOf } from '../../engine/entries/design.js';
import type { CurvePoint, Design, Parameter, ParameterValue } from '../../engine/entries/design.js';
import { parseQuantity } from '../../engine/entries/numbers.js';
import { checkbox } from '../shared/controls/controls.js';
import { plainHz, plainNotation } from '../shared/controls/number-field.js';
import type { Form, NumberOptions } from './form.js';
import { pointsTable } from './points-table.js';

export interface ParameterControl<Request> {
  readonly name: string;
  readonly parameter: Parameter<Request>;
  /** All of the stage's settings, which the parameter's label and visibility may depend on. */
  readonly request: Request;
  readonly value: ParameterValue | undefined;
  /** It gets `undefined` when an optional parameter is emptied. */
  readonly change: (design: Design, value: ParameterValue | undefined) => Design;
  readonly isInMenu?: boolean;
}

/** The two fields of a pair are one value, so that a held edit of either shows in both. */
function cutoffPair(
  form: Form,
  options: Omit<NumberOptions, 'value' | 'change'>,
  pair: readonly number[],
  change: (design: Design, pair: readonly number[]) => Design,
): unknown {
  const error = form.takeError((field) => field.startsWith(options.field));
  const [low, high] = pair;
  const isHighWrong = low > 0 && low < high && low < form.draft.fs / 2;
  return html`<div class="pair">
    ${['Lower', 'Upper'].map((side, k) =>
      form.number({
        ...options,
        label: `${side} ${options.label.toLowerCase()}`,
        value: pair[k],
        error: k === (isHighWrong ? 1 : 0) ? error : undefined,
        change: (design, hz) => change(design, pair.with(k, hz)),
      }),
    )}
  </div>`;
}

function input<Request>(form: Form, control: ParameterControl<Request>): unknown {
  const { name, parameter, request, value, change, isInMenu } = control;
  const field = `h1.${name}`;
  const onChange = (next: ParameterValue): void => form.edit(field, (now) => change(now, next));
  const common = {
    field,
    isInMenu,
    label: labelOf(parameter, request),
    labelAt: isInMenu ? ('start' as const) : undefined,
    disabled: form.limits.readonly || parameter.isEnabled?.(request) === false,
  };
  const number = (unit?: string): unknown =>
    form.number({ ...common, ...plainNotation(unit), value: value as number, change });
  const parse = (text: string): ParameterValue =>
    typeOf(parameter).parse(text, parameter) as ParameterValue;
  switch (parameter.type) {
    case 'number':
      return number(parameter.unit);
    case 'frequency':
      if (parameter.default !== undefined) return number('Hz');
      return form.text({
        ...common,
        text: value === undefined ? '' : plainHz(value as number),
        placeholder: 'None',
        parse: (text) => (text.trim() ? parseQuantity(text, 'Hz') : undefined),
        change,
      });
    case 'cutoff':
      return Array.isArray(value)
        ? cutoffPair(form, { ...common, ...plainNotation('Hz') }, value as number[], change)
        : number('Hz');
    case 'list':
      return form.text({ ...common, text: (value as number[]).join(', '), parse, change });
    case 'points': {
      const { longest } = parameter;
      return pointsTable(form, {
        ...common,
        points: value as CurvePoint[],
        longest,
        parse,
        change,
      });
    }
    case 'choice':
      return form.select({
        ...common,
        value: value as string,
        options: parameter.choices,
        onChange,
      });
    case 'flag':
      return checkbox({ ...common, checked: value as boolean, onChange });
  }
}

/** The control for one parameter of a method, with its hint. */
export function parameterControl<Request>(form: Form, control: ParameterControl<Request>): unknown {
  const { name, parameter, request, value, isInMenu } = control;
  if (parameter.isShown?.(request) === false) return nothing;
  if (isInMenu && !parameter.hint) return input(form, control);
  // A refusal that no field takes, such as that of a choice, still shows beside its control.
  return html`<div class="parameter ${Array.isArray(value) ? 'wide' : ''}">
    ${input(form, control)}
    ${isInMenu ? nothing : form.errorLine((field) => field.split('[')[0] === `h1.${name}`)}
    ${parameter.hint ? html`<p class="hint">${parameter.hint}</p>` : nothing}
  </div>`;
}
