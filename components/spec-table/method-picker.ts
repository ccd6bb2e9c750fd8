import { html } from 'lit';
import type { TemplateResult } from 'lit';
import {
  bandDesignerOf,
  designsFromBands,
  GROUPS,
  isSpecification,
  methodIds,
  methodOf,
  responseWords,
} from '../../engine/entries/design.js';
import type { ParameterStage, Specification } from '../../engine/entries/design.js';
import { allowsMethod, changeMethod, responseUnder } from '../../engine/entries/editing.js';
import type { Restrictions } from '../../engine/entries/editing.js';
import { selectField } from '../shared/controls/controls.js';
import { icon, ICONS } from '../shared/controls/icons.js';
import type { Form } from './form.js';

const groupOf = (id: string): string => methodOf(id).group;

/** The allowed methods, by purpose. The groups of a page's own methods come last. */
export function offeredMethods(limits: Restrictions): string[] {
  const ids = methodIds().filter((id) => allowsMethod(limits, id));
  const groups = new Set([...Object.values(GROUPS), ...ids.map(groupOf)]);
  return [...groups].flatMap((group) => ids.filter((id) => groupOf(id) === group));
}

/** A method's name warns when choosing it would replace the bands with those of another response. */
function optionText(id: string, h1?: Specification | ParameterStage): string {
  const { label, family } = methodOf(id);
  const replacesBands = isSpecification(h1) && designsFromBands(id) && !responseUnder(id, h1);
  const response = replacesBands ? ` ${responseWords(bandDesignerOf(id).responses[0])}` : '';
  return `${label} (${family}${response})`;
}

export function methodPicker(form: Form, h1: Specification | ParameterStage): TemplateResult {
  // The design's method may no longer be registered.
  const offered = [...offeredMethods(form.limits), h1.method];
  return form.select({
    label: 'Method',
    value: h1.method,
    options: Object.fromEntries(offered.map((id) => [id, optionText(id, h1)])),
    groupOf,
    onChange: (next) => form.edit('h1.method', (now) => changeMethod(now, next)),
  });
}

/** On a closed list, an arrow or a letter would choose a method at once. They open it instead. */
function openOnKey(event: KeyboardEvent): void {
  const select = event.target as HTMLSelectElement;
  const wouldChoose = /^(Arrow.*|Page.*|End|\S)$/.test(event.key);
  if (!wouldChoose || event.ctrlKey || event.metaKey || !select.showPicker) return;
  event.preventDefault();
  select.showPicker();
}

/** A list of the methods that looks like a button, so that one choice adds a stage. */
export function addStagePicker(
  limits: Restrictions,
  isFull: boolean,
  onChange: (method: string) => void,
): TemplateResult {
  const methods = offeredMethods(limits).map((id): [string, string] => [id, optionText(id)]);
  const select = selectField({
    label: 'Add stage',
    labelAt: 'hidden',
    value: '',
    options: Object.fromEntries([['', 'Add stage'], ...methods]),
    groupOf: (id) => (id ? groupOf(id) : undefined),
    disabled: isFull,
    onChange,
  });
  return html`<span class="add-stage" @keydown=${openOnKey}>${icon(ICONS.add)}${select}</span>`;
}
