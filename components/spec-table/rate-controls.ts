import { html, nothing } from 'lit';
import type { ReactiveControllerHost, TemplateResult } from 'lit';
import { isParameterStage, isUserDefined } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import { changeSampleRate } from '../../engine/entries/editing.js';
import type { RateChange } from '../../engine/entries/editing.js';
import { formatHz } from '../../engine/entries/numbers.js';
import { selectField } from '../shared/controls/controls.js';
import type { Form } from './form.js';
import { naturalRate, numberOf, parseRate, RATE_UNITS, rateOf } from './rate-units.js';
import type { Rate, RateUnit } from './rate-units.js';

const MODES: Record<RateChange, string> = { keep: 'Keep Hz', scale: 'Scale with fs' };
const UNIT_OPTIONS = Object.fromEntries(RATE_UNITS.map((unit) => [unit, unit]));

const FREQUENCY_FIELD = /\.(from|to|frequency)$|^h1\.bands$/;

function heldRate(fs: number): TemplateResult {
  return html`<p class="held-rate"><span class="label">Sample rate</span> ${formatHz(fs, 10)}</p>`;
}

/** The sample rate, its unit, and what a change of it does to the frequencies. */
export class RateControls {
  private mode: RateChange = 'keep';
  /** Keeps the unit that the user chose for as long as the rate is theirs. */
  private entered?: Rate;
  private unitRefusal?: { readonly at: number; readonly text: string | undefined };

  constructor(private readonly host: ReactiveControllerHost) {}

  render(form: Form): TemplateResult {
    const { fs, h1 } = form.draft;
    if (form.limits.readonly || form.limits.fs !== undefined) return heldRate(fs);
    const rate = this.entered?.hz === fs ? this.entered : naturalRate(fs);
    const { mode } = this;
    const conflict =
      mode === 'keep' && form.held.isToBlame('fs')
        ? form.takeError((field) => FREQUENCY_FIELD.test(field) || isParameterStage(h1))
        : undefined;
    const refusal = this.unitRefusal?.at === fs ? this.unitRefusal.text : undefined;
    const number = form.number({
      field: 'fs',
      label: 'Sample rate',
      value: fs,
      format: () => String(numberOf(rate)),
      parse: (text) => (this.entered = parseRate(text, rate.unit)).hz,
      change: (design, hz) => changeSampleRate(design, hz, mode),
      error: conflict ? `The frequencies cannot stay in Hz at this rate. ${conflict}` : refusal,
    });
    const unit = selectField({
      label: 'Unit of the sample rate',
      labelAt: 'hidden',
      value: rate.unit,
      options: UNIT_OPTIONS,
      onChange: (next: RateUnit) => this.enter(form, rateOf(numberOf(rate), next)),
    });
    const choice = selectField({
      label: 'When fs changes',
      value: mode,
      options: MODES,
      onChange: (next) => this.changeMode(form, next, rate),
    });
    const offer = html`<button
      type="button"
      class="after"
      part="button"
      @click=${() => this.redo(form, fs, 'scale')}
    >
      Scale the frequencies
    </button>`;
    const note = html`<p class="hint after">Roots and coefficients always scale with fs.</p>`;
    return html`<div class="rate">
      ${number}${unit}${choice}${conflict ? offer : nothing}
      ${isUserDefined(h1) && mode === 'keep' ? note : nothing}
    </div>`;
  }

  private enter(form: Form, rate: Rate): void {
    const { mode } = this;
    const change = (design: Design): Design => changeSampleRate(design, rate.hz, mode);
    this.unitRefusal = { at: form.draft.fs, text: form.held.add('fs', change) };
    if (!this.unitRefusal.text) this.entered = rate;
    this.host.requestUpdate();
  }

  /** A rate that is still held follows the new choice. */
  private changeMode(form: Form, mode: RateChange, rate: Rate): void {
    this.mode = mode;
    if (form.held.holds('fs')) this.redo(form, rate.hz, mode);
    this.host.requestUpdate();
  }

  private redo(form: Form, hz: number, mode: RateChange): void {
    form.held.revise('fs', (design) => changeSampleRate(design, hz, mode));
  }
}
