import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import {
  bandDesignerOf,
  defaultMethod,
  findMethod,
  isRoots,
  isSpecification,
  methodOf,
  parameterDesignerOf,
  RESPONSE_INFO,
  RESPONSES,
} from '../../engine/entries/design.js';
import type {
  CoefficientsStage,
  ParameterStage,
  ResponseType,
  RootsStage,
  Specification,
} from '../../engine/entries/design.js';
import {
  allowsMethod,
  changeParameterMethod,
  changeParameters,
  changeResponse,
  changeSpecification,
  changeToBands,
  conform,
  designMethods,
} from '../../engine/entries/editing.js';
import type { Restrictions } from '../../engine/entries/editing.js';
import { orderOf } from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';
import { button } from '../shared/controls/controls.js';
import { message } from '../shared/controls/messages.js';
import type { Form } from './form.js';
import { methodPicker } from './method-picker.js';
import { parameterControl } from './parameter-control.js';

const STARTING_ORDERS = { IIR: 8, FIR: 64 };

/** A response that the method cannot make is offered if the method that it would switch to is allowed. */
function responseOptions({ method }: Specification, limits: Restrictions): Record<string, string> {
  const offered = RESPONSES.filter(
    (one) =>
      bandDesignerOf(method).responses.includes(one) || allowsMethod(limits, defaultMethod(one)),
  );
  return Object.fromEntries(offered.map((one) => [one, RESPONSE_INFO[one].label]));
}

/** The order that was found, so that going manual leaves the filter as it is. */
function startingOrder({ method, response }: Specification, { design, stages }: Filter): number {
  const { h1 } = design;
  const isBuilt = isSpecification(h1) && h1.method === method && h1.response === response;
  return isBuilt
    ? orderOf(stages.h1)
    : STARTING_ORDERS[methodOf(method).family === 'FIR' ? 'FIR' : 'IIR'];
}

function orderControls(form: Form, specification: Specification): TemplateResult {
  const { order } = specification;
  const mode = form.select({
    label: 'Order',
    value: order === 'auto' ? 'auto' : 'manual',
    options: { auto: 'Automatic', manual: 'Manual' },
    onChange: (choice) => {
      const next = choice === 'auto' ? choice : startingOrder(specification, form.snapshot.filter);
      form.edit('h1.order', (design) => changeSpecification(design, { order: next }));
    },
  });
  const field =
    order === 'auto'
      ? nothing
      : form.number({
          field: 'h1.order',
          label: 'Filter order',
          className: 'order',
          value: order,
          change: (design, value) => changeSpecification(design, { order: value }),
        });
  return html`${mode}${field}`;
}

function responsePicker(form: Form, specification: Specification): TemplateResult {
  return form.select({
    label: 'Response',
    value: specification.response,
    options: responseOptions(specification, form.limits),
    onChange: (next: ResponseType) => form.edit('h1.response', (now) => changeResponse(now, next)),
  });
}

/** The controls of those parameters of the stage whose names pass the test. */
function parameterControls(
  form: Form,
  stage: ParameterStage,
  isWanted: (name: string) => boolean,
): unknown {
  const controls = Object.entries(parameterDesignerOf(stage.method).parameters)
    .filter(([name]) => isWanted(name))
    .map(([name, parameter]) =>
      parameterControl(form, {
        name,
        parameter,
        request: stage,
        value: stage[name],
        change: (design, value) => changeParameters(design, { [name]: value }),
      }),
    );
  return keyed(stage.method, controls);
}

/** For a method that designs either from bands or from parameters. */
function waySwitch(form: Form, stage: Specification | ParameterStage): unknown {
  const { method } = stage;
  const { design, fromBands } = findMethod(method) ?? {};
  if (!design || !fromBands || form.limits.readonly) return nothing;
  const way = (label: string, isChosen: boolean, change: typeof changeToBands): TemplateResult =>
    button(label, () => !isChosen && form.act((now) => change(now, method)), isChosen);
  const hasCutoff = 'cutoff' in parameterDesignerOf(method).parameters;
  const byParameters = hasCutoff ? 'By order and cut-off' : 'By parameters';
  return html`<div class="switch" role="group" aria-label="How the filter is given">
    ${way('By bands', isSpecification(stage), changeToBands)}
    ${way(byParameters, !isSpecification(stage), changeParameterMethod)}
  </div>`;
}

/** One template serves bands and parameters, so that the picker and the switch keep the focus. */
export function methodControls(
  form: Form,
  stage: Specification | ParameterStage,
  buttons: unknown,
): TemplateResult {
  const hasBands = isSpecification(stage);
  const response = hasBands
    ? responsePicker(form, stage)
    : parameterControls(form, stage, (name) => name === 'response');
  const parameters = hasBands
    ? nothing
    : html`<div class="pair parameters" part="parameters">
        ${parameterControls(form, stage, (name) => name !== 'response')}
      </div>`;
  return html`<div class="pair method">${response}${methodPicker(form, stage)}</div>
    ${form.errorLine((field) => field === 'h1.response' || field === 'h1.method')}
    <p class="hint" part="trade-off">${methodOf(stage.method).tradeOff}</p>
    ${waySwitch(form, stage)}${parameters}
    <div class="row last">${hasBands ? orderControls(form, stage) : nothing}${buttons}</div>`;
}

/** Stands in for the method when none designs H1. */
export function userDefinedNotice(
  form: Form,
  h1: RootsStage | CoefficientsStage | null,
  buttons: unknown,
): TemplateResult {
  const text = h1
    ? `User defined: this filter is given by its ${isRoots(h1) ? 'poles and zeros' : 'coefficients'}.` +
      (h1.specification ? ' The bands measure it, but do not shape it.' : '')
    : 'Blank: there is no main filter yet.';
  const { limits } = form;
  const redesign = (): void =>
    form.edit('h1', (design) => conform(changeSpecification(design, {}), limits));
  const canRedesign = !limits.readonly && designMethods(limits).length > 0;
  return html`${message('info', text)}
    <div class="row last">
      ${canRedesign ? button('Design from bands', redesign) : nothing}${buttons}
    </div>`;
}
