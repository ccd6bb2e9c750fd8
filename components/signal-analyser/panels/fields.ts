import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  formatHz,
  formatNumber,
  parseQuantity,
  roundToDigits,
} from '../../../engine/entries/numbers.js';
import type { AnalyserSetup } from '../../../engine/entries/signals.js';
import { checkbox, selectField } from '../../shared/controls/controls.js';
import { numberField } from '../../shared/controls/number-field.js';
import type { ChangeSetup } from '../types.js';

type KeyFor<Group, Value> = {
  [Key in keyof Group]: Group[Key] extends Value ? Key : never;
}[keyof Group];

type PressListener = (press: PointerEvent) => void;

export interface NumberOptions {
  readonly unit?: string;
  /** What `auto` stands for at present. It makes `auto`, or an empty field, a valid entry. */
  readonly automatic?: number;
}

export interface SliderOptions {
  readonly range: readonly [from: number, to: number, step: number];
  /** Makes the slider logarithmic. Its range is then given in powers of ten. */
  readonly log?: boolean;
}

/** A number field passes only numbers, so this one stands for `auto`. */
const AUTO = -Infinity;

/** Controls for the settings of one group of the set-up. */
export class Fields<Group> {
  private constructor(
    readonly values: Group,
    private readonly change: (part: object) => string | undefined,
    private readonly onSliderPress: PressListener,
  ) {}

  static of(
    setup: AnalyserSetup,
    change: ChangeSetup,
    onSliderPress: PressListener,
  ): Fields<AnalyserSetup> {
    return new Fields(setup, change, onSliderPress);
  }

  at<Key extends keyof Group>(key: Key): Fields<Group[Key]> {
    return new Fields(this.values[key], (part) => this.set(key, part), this.onSliderPress);
  }

  set(key: keyof Group, value: unknown): string | undefined {
    return this.change({ [key]: value });
  }

  number(key: KeyFor<Group, number | 'auto'>, label: string, options: NumberOptions = {}): unknown {
    const { unit, automatic } = options;
    const isAuto = this.values[key] === 'auto';
    const digits = isAuto && !Number.isInteger(automatic) ? 5 : 10;
    const print = (value: number): string =>
      unit === 'Hz' ? formatHz(value, digits) : formatNumber(value, digits) + (unit ?? '');
    return numberField({
      label,
      value: (isAuto ? automatic : this.values[key]) as number,
      format: (value) => (isAuto ? `${print(value)} (auto)` : print(value)),
      parse: (text) =>
        automatic !== undefined && /^\s*(auto)?\s*$/i.test(text)
          ? AUTO
          : parseQuantity(text.replace(/\(auto\)\s*$/, ''), unit),
      onCommit: (value) => this.set(key, value === AUTO ? 'auto' : value),
    });
  }

  select<Key extends KeyFor<Group, string>>(
    key: Key,
    label: string,
    options: Readonly<Record<Group[Key] & string, string>>,
  ): TemplateResult {
    const value = this.values[key] as Group[Key] & string;
    return selectField({ label, value, options, onChange: (chosen) => this.set(key, chosen) });
  }

  check(key: KeyFor<Group, boolean | undefined>, label: string, disabled = false): TemplateResult {
    const checked = this.values[key] === true;
    return checkbox({ label, checked, disabled, onChange: (isOn) => this.set(key, isOn) });
  }

  /** A field with a slider beside it. One drag is one undo step. */
  slider(
    key: KeyFor<Group, number | 'auto'>,
    label: string,
    { range, log }: SliderOptions,
  ): TemplateResult {
    const value = this.values[key] as number;
    const onInput = ({ target }: Event): void => {
      const position = (target as HTMLInputElement).valueAsNumber;
      this.set(key, log ? roundToDigits(10 ** position, 3) : position);
    };
    return html`<div class="slider">
      ${this.number(key, label)}
      <input
        type="range"
        aria-label="${label} slider"
        aria-valuetext=${value}
        min=${range[0]}
        max=${range[1]}
        step=${range[2]}
        .value=${live(String(log ? Math.log10(value) : value))}
        @pointerdown=${this.onSliderPress}
        @input=${onInput}
      />
    </div>`;
  }
}

export function fieldset(title: string, ...content: unknown[]): TemplateResult {
  return html`<fieldset>
    <legend>${title}</legend>
    <div class="settings">${content}</div>
  </fieldset>`;
}

export function hint(text: string): TemplateResult {
  return html`<p class="hint">${text}</p>`;
}
