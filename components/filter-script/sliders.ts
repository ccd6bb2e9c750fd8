import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { scriptOf } from '../../engine/entries/design.js';
import type { ScriptStage, Slider } from '../../engine/entries/design.js';
import { clamp, formatNumber, roundToDigits } from '../../engine/entries/numbers.js';
import type { Edit } from '../../src/store/design-store.js';
import { followSliderDrag } from '../shared/element/design-drag.js';
import { numberField } from '../shared/controls/number-field.js';
import type { ScriptDraft } from './script-draft.js';

/** Adding up steps leaves round-off beyond this many digits. */
const SLIDER_DIGITS = 12;

export interface SliderHost {
  readonly draft: ScriptDraft;
  edit(change: Edit): boolean;
  /** Returns the refusal, for a field to show. */
  tryEdit(change: Edit): string | undefined;
}

function withValues(values: ScriptStage['values']): Edit {
  return (design) => {
    const stage = scriptOf(design);
    return stage ? { ...design, h2: { script: stage.script, values } } : design;
  };
}

function sliderRow(slider: Slider, { draft, edit, tryEdit }: SliderHost): TemplateResult {
  const { name, minimum, maximum, step } = slider;
  const { store, values, isReadonly: disabled } = draft;
  // The value comes from the design, since the filter lags behind it while a slow script runs.
  const value = Object.hasOwn(values, name)
    ? clamp(values[name], minimum, maximum)
    : slider.default;
  const moveTo = (next: number): Edit => withValues({ ...draft.values, [name]: next });
  const onInput = ({ target }: Event): void => {
    draft.finishTyping();
    store.beginGesture();
    edit(moveTo(roundToDigits((target as HTMLInputElement).valueAsNumber, SLIDER_DIGITS)));
  };
  const onPress = (press: PointerEvent): void => {
    // The typing's undo step must end before the drag's begins.
    draft.finishTyping();
    followSliderDrag(store, press);
  };
  const onRelease = (): void => store.endGesture();
  const onCommit = (typed: number): string | undefined => {
    const [lowest, highest] = [minimum, maximum].map((end) => roundToDigits(end, SLIDER_DIGITS));
    if (typed >= lowest && typed <= highest) return tryEdit(moveTo(typed));
    return `Give a value from ${formatNumber(minimum, 10)} to ${formatNumber(maximum, 10)}.`;
  };
  const [min, max, stride] = [minimum, maximum, step].map((one) =>
    roundToDigits(one, SLIDER_DIGITS),
  );
  return html`<div class="slider" part="slider">
    <span class="name" title=${name} aria-hidden="true">${name}</span>
    <input
      type="range"
      aria-label=${name}
      aria-valuetext=${formatNumber(value, 10)}
      min=${min}
      max=${max}
      step=${stride}
      ?disabled=${disabled}
      .value=${live(String(value))}
      @input=${onInput}
      @change=${onRelease}
      @pointerdown=${onPress}
    />
    ${numberField({ label: `Value of ${name}`, labelAt: 'hidden', value, disabled, onCommit })}
  </div>`;
}

export function sliderList(host: SliderHost): unknown {
  const { draft, edit } = host;
  const { design, filter } = draft.store;
  const sliders = (scriptOf(design) && filter.script?.sliders) ?? [];
  if (sliders.length === 0) return nothing;
  return html`<div class="sliders" part="sliders" role="group" aria-label="Sliders">
    ${sliders.map((slider) => sliderRow(slider, host))}
    <button
      type="button"
      class="quiet reset"
      part="button"
      ?disabled=${draft.isReadonly}
      @click=${() => edit(withValues({}))}
    >
      Reset sliders
    </button>
  </div>`;
}
