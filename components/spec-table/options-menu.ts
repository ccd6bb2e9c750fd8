import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import {
  bandDesignerOf,
  isBasicResponse,
  isChain,
  isCoefficients,
  isDesignedFir,
  isPassband,
  isSpecification,
  isUserDefined,
  valuesOf,
} from '../../engine/entries/design.js';
import type { Specification } from '../../engine/entries/design.js';
import {
  changeBiquads,
  changePassbandGain,
  changeSampleRate,
  changeSpecification,
  defaultStage,
  fitDefault,
  resetSpecification,
} from '../../engine/entries/editing.js';
import { selectField } from '../shared/controls/controls.js';
import { ICONS } from '../shared/controls/icons.js';
import { menu } from '../shared/controls/menu.js';
import type { Form } from './form.js';
import { parameterControl } from './parameter-control.js';

/** The options that the method adds to its bands. A flag that is off is left out of the design. */
function methodOptions(form: Form, specification: Specification): unknown {
  const { parameters } = bandDesignerOf(specification.method);
  const values = valuesOf(parameters, specification, form.draft.fs);
  return Object.entries(parameters).map(([name, parameter]) =>
    parameterControl(form, {
      name,
      parameter,
      request: specification,
      value: values[name],
      isInMenu: true,
      change: (design, value) => {
        const isOff = value === false && parameter.default === false;
        return changeSpecification(design, { [name]: isOff ? undefined : value });
      },
    }),
  );
}

function gainField(form: Form, { bands }: Specification): TemplateResult {
  return form.number({
    field: 'gain',
    label: 'Passband gain',
    labelAt: 'start',
    isInMenu: true,
    unit: 'dB',
    value: bands.find(isPassband)?.gain ?? 0,
    change: (design, gain) => changePassbandGain(design, gain || undefined),
  });
}

function sectionsField(form: Form): TemplateResult {
  return selectField({
    label: 'Build as',
    labelAt: 'start',
    value: form.draft.implementation.biquads ? 'biquads' : 'one',
    options: { biquads: 'Biquads', one: 'One section' },
    onChange: (choice) =>
      form.edit('implementation.biquads', (design) => changeBiquads(design, choice === 'biquads')),
  });
}

function resetAll(form: Form): void {
  form.held.discard();
  form.edit('reset', (design) => {
    const fresh = resetSpecification(design);
    return fitDefault(changeSampleRate(fresh, form.limits.fs ?? fresh.fs, 'scale'), form.limits);
  });
}

function resetButtons(form: Form): TemplateResult {
  const resetButton = (label: string, reset: () => void): TemplateResult => {
    const onClick = ({ currentTarget }: Event): void => {
      (currentTarget as HTMLElement).closest<HTMLElement>('[popover]')?.hidePopover();
      reset();
    };
    return html`<button type="button" part="button" @click=${onClick}>${label}</button>`;
  };
  const { h1 } = form.draft;
  const isInChain = isChain(form.whole.draft.h1);
  const resetStage = (method: string): void =>
    form.act((design) => ({ ...design, h1: defaultStage(design, method, isSpecification(h1)) }));
  const hasDefaults = isInChain && h1 && !isUserDefined(h1);
  return html`${hasDefaults ? resetButton('Reset this stage', () => resetStage(h1.method)) : nothing}
  ${resetButton(isInChain ? 'Reset to one default filter' : 'Reset to defaults', () => resetAll(form.whole))}`;
}

/** The less common settings that apply to the current method and response. */
export function optionsMenu(form: Form): TemplateResult {
  const { h1 } = form.draft;
  const hasSections = h1 && !isDesignedFir(h1) && !isCoefficients(h1);
  const content = html`${hasSections ? sectionsField(form.whole) : nothing}
  ${isSpecification(h1) && isBasicResponse(h1.response) ? gainField(form, h1) : nothing}
  ${isSpecification(h1) ? methodOptions(form, h1) : nothing} ${resetButtons(form)}`;
  return menu({ id: 'options', label: 'Options', icon: ICONS.options, showLabel: true, content });
}
