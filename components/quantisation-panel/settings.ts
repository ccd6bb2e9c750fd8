import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import {
  isCoefficients,
  stagesOf,
  STRUCTURE_IDS,
  structureFor,
  STRUCTURES,
} from '../../engine/entries/design.js';
import type { Implementation, StructureKind } from '../../engine/entries/design.js';
import { fractionalFormat, hasFeedback } from '../../engine/entries/filter.js';
import { button, selectField } from '../shared/controls/controls.js';
import { numberField } from '../shared/controls/number-field.js';
import { setting } from './panel.js';
import type { Panel } from './panel.js';

type Choice = 'arithmetic' | 'structure' | 'overflow' | 'rounding' | 'scaling';
type Length = 'wordLength' | 'fractionLength' | 'accumulatorLength';

const ARITHMETICS = {
  double: 'Double precision',
  single: 'Single precision',
  fixed: 'Fixed point',
};
const SCALINGS = {
  none: 'None',
  l1: 'L1: any input stays in range',
  l2: 'L2: the RMS of noise stays in range',
  linf: 'L∞: any sine stays in range',
};
const PRESET_WORD_LENGTHS = [16, 32];

function structureOptions(kind: StructureKind): Record<string, string> {
  const ids = STRUCTURE_IDS.filter((id) => STRUCTURES[id].kind === kind);
  return Object.fromEntries(
    ids.map((id) => [id, STRUCTURES[id].shortLabel ?? STRUCTURES[id].label]),
  );
}

function choice<Key extends Choice>(
  panel: Panel,
  key: Key,
  label: string,
  options: Partial<Record<Implementation[Key], string>>,
  value = panel.design.implementation[key],
): TemplateResult {
  const onChange = (chosen: string): void => panel.edit(setting({ [key]: chosen }));
  const { readonly, wordLength } = panel.limits;
  const disabled = readonly || (key === 'arithmetic' && wordLength !== undefined);
  return selectField({ label, value, options, disabled, onChange });
}

function length(panel: Panel, key: Length, label: string): unknown {
  const { limits } = panel;
  const { fractionLength } = limits;
  const held = fractionLength === undefined ? {} : { fractionLength };
  return numberField({
    label,
    unit: 'bits',
    value: panel.design.implementation[key],
    disabled: limits.readonly || (key !== 'accumulatorLength' && limits[key] !== undefined),
    onCommit: (value) => panel.tryEdit(setting({ ...held, [key]: value })),
  });
}

function preset(panel: Panel, bits: number): unknown {
  const change = setting(fractionalFormat(bits));
  if (panel.limits.wordLength !== undefined || !panel.allows(change)) return nothing;
  const { arithmetic, wordLength, fractionLength } = panel.design.implementation;
  const isInUse = arithmetic === 'fixed' && wordLength === bits && fractionLength === bits - 1;
  return button(`Q${bits - 1}`, () => panel.edit(change), isInUse);
}

function sectionsField(panel: Panel): TemplateResult {
  return selectField({
    label: 'Build as',
    value: panel.design.implementation.biquads ? 'biquads' : 'one',
    options: { biquads: 'Biquads', one: 'One section' },
    disabled: panel.limits.readonly,
    onChange: (form) => panel.edit(setting({ biquads: form === 'biquads' })),
  });
}

function fixedPointFields(panel: Panel, isScaled: boolean): TemplateResult {
  return html`<div class="fields three">
      ${length(panel, 'wordLength', 'Word length')}
      ${length(panel, 'fractionLength', 'Fraction length')}
      ${length(panel, 'accumulatorLength', 'Accumulator')}
    </div>
    <div class="fields two">
      ${choice(panel, 'overflow', 'Overflow', { saturate: 'Saturate', wrap: 'Wrap' })}
      ${choice(panel, 'rounding', 'Rounding', { floor: 'Floor', nearest: 'Nearest' })}
    </div>
    ${isScaled ? choice(panel, 'scaling', 'Scaling', SCALINGS) : nothing}`;
}

/** Every field of `design.implementation` that has an effect on this filter. */
export function settings(panel: Panel): TemplateResult {
  const { h1, implementation } = panel.design;
  const { stages } = panel.filter;
  const isIir = stages.h1.some(hasFeedback);
  // Heq is an IIR that runs in the chosen structure, so with it even an FIR offers the IIR structures.
  const kind = isIir || stages.allpass.length > 0 ? 'iir' : 'fir';
  const structure = structureFor(implementation.structure, kind);
  return html`<div class="fields lead">
      ${choice(panel, 'arithmetic', 'Arithmetic', ARITHMETICS)}
      <div class="row">${PRESET_WORD_LENGTHS.map((bits) => preset(panel, bits))}</div>
    </div>
    <div class="fields lead">
      ${choice(panel, 'structure', 'Structure', structureOptions(kind), structure)}
      ${isIir && !stagesOf(h1).every(isCoefficients) ? sectionsField(panel) : nothing}
    </div>
    ${
      implementation.arithmetic === 'fixed'
        ? fixedPointFields(panel, isIir && STRUCTURES[structure].needsScaling)
        : panel.limits.readonly
          ? nothing
          : html`<p class="hint">
              Bound for a microcontroller, DSP or FPGA? Choose Q15 or Q31, and every plot shows what
              the chip will compute, bit for bit.
            </p>`
    }`;
}
