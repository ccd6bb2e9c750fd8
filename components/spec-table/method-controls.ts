import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import {
  bandDesignerOf,
  defaultMethod,
  designsFromBands,
  isRoots,
  isSpecification,
  methodIds,
  methodOf,
  parameterDesignerOf,
  RESPONSE_INFO,
  RESPONSES,
  responseWords,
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
  changeMethod,
  changeParameters,
  changeResponse,
  changeSpecification,
  conform,
  designMethods,
  responseUnder,
} from '../../engine/entries/editing.js';
import type { Restrictions } from '../../engine/entries/editing.js';
import { orderOf } from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';
import { message } from '../shared/controls/messages.js';
import type { Form } from './form.js';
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

/** A method's name warns when choosing it would replace the bands with those of another response. */
function optionText(id: string, h1: Specification | ParameterStage): string {
  const { label, family } = methodOf(id);
  const replacesBands = isSpecification(h1) && designsFromBands(id) && !responseUnder(id, h1);
  const response = replacesBands ? ` ${responseWords(bandDesignerOf(id).responses[0])}` : '';
  return `${label} (${family}${response})`;
}

function methodPicker(form: Form, h1: Specification | ParameterStage): TemplateResult {
  const offered = methodIds().filter((id) => id === h1.method || allowsMethod(form.limits, id));
  // The design's method may no longer be registered.
  if (!offered.includes(h1.method)) offered.push(h1.method);
  return form.select({
    label: 'Method',
    value: h1.method,
    options: Object.fromEntries(offered.map((id) => [id, optionText(id, h1)])),
    groupOf: (id) => methodOf(id).group,
    onChange: (next) => form.edit('h1.method', (now) => changeMethod(now, next)),
  });
}

const tradeOff = (method: string): TemplateResult =>
  html`<p class="hint" part="trade-off">${methodOf(method).tradeOff}</p>`;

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

export function bandMethodControls(
  form: Form,
  specification: Specification,
  menu: unknown,
): TemplateResult {
  const response = form.select({
    label: 'Response',
    value: specification.response,
    options: responseOptions(specification, form.limits),
    onChange: (next: ResponseType) => form.edit('h1.response', (now) => changeResponse(now, next)),
  });
  return html`<div class="pair">${response}${methodPicker(form, specification)}</div>
    ${form.errorLine((field) => field === 'h1.response' || field === 'h1.method')}
    ${tradeOff(specification.method)}
    <div class="row last">${orderControls(form, specification)}${menu}</div>`;
}

export function parameterMethodControls(
  form: Form,
  stage: ParameterStage,
  menu: unknown,
): TemplateResult {
  const controls = Object.entries(parameterDesignerOf(stage.method).parameters).map(
    ([name, parameter]) =>
      parameterControl(form, {
        name,
        parameter,
        request: stage,
        value: stage[name],
        change: (design, value) => changeParameters(design, { [name]: value }),
      }),
  );
  return html`<div class="row last">${methodPicker(form, stage)}${menu}</div>
    ${form.errorLine((field) => field === 'h1.method')} ${tradeOff(stage.method)}
    <div class="pair" part="parameters">${keyed(stage.method, controls)}</div>`;
}

/** Stands in for the method when none designs H1. */
export function userDefinedNotice(
  form: Form,
  h1: RootsStage | CoefficientsStage | null,
  menu: unknown,
): TemplateResult {
  const text = h1
    ? `User defined: H1 is given by its ${isRoots(h1) ? 'poles and zeros' : 'coefficients'}.` +
      (h1.specification ? ' The bands measure it, but do not shape it.' : '')
    : 'Blank: there is no H1, so it passes the signal unchanged.';
  const { limits } = form;
  const redesign = (): void =>
    form.edit('h1', (design) => conform(changeSpecification(design, {}), limits));
  const button = html`<button type="button" part="button" @click=${redesign}>
    Design from bands
  </button>`;
  const canRedesign = !limits.readonly && designMethods(limits).length > 0;
  return html`${message('info', text)}
    <div class="row last">${canRedesign ? button : nothing}${menu}</div>`;
}
