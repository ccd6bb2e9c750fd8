import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isRoots } from '../../../engine/entries/design.js';
import type { PolarLock } from '../../../engine/entries/design.js';
import { pointAt, polarOf } from '../../../engine/entries/editing.js';
import type { ListedRoot } from '../../../engine/entries/editing.js';
import { complex, formatHz } from '../../../engine/entries/numbers.js';
import { iconButton } from '../../shared/controls/controls.js';
import { ICONS } from '../../shared/controls/icons.js';
import { lockable } from '../../shared/controls/lockable.js';
import { numberField } from '../../shared/controls/number-field.js';
import { rootName } from '../describe.js';
import type { EditorHost } from '../host.js';
import type { RootEdits } from '../editing/root-edits.js';

const DIGITS = 7;
const READ_ONLY_NOTES = {
  allpass: 'An all-pass section is edited by its marker on the frequency response.',
  implied: 'A root at the origin only balances the others, and follows their number.',
};

const H1_FROZEN = 'This page does not allow editing the roots of H1. Add a pole or a zero instead.';

function noteOn(root: ListedRoot, host: EditorHost, edits: RootEdits): string | undefined {
  const { readOnly, stage } = root;
  const { h2 } = host.store().design;
  if (host.limits().readonly) return undefined;
  if (readOnly) return READ_ONLY_NOTES[readOnly];
  if (edits.isFrozen(root)) return H1_FROZEN;
  const isScripted = stage === 'h2' && !isRoots(h2);
  return isScripted
    ? 'Editing it replaces the script by its roots. Undo brings the script back.'
    : undefined;
}

function fields(host: EditorHost, edits: RootEdits, root: ListedRoot): TemplateResult {
  const { fs } = host.store().design;
  const { radius, frequency } = polarOf(root, fs);
  const disabled = !edits.canEdit(root);
  const field = (
    label: string,
    value: number,
    onCommit: (typed: number) => string | undefined,
    { unit, isHeld = false }: { unit?: string; isHeld?: boolean },
  ): unknown =>
    numberField({ label, value, unit, digits: DIGITS, disabled: disabled || isHeld, onCommit });
  const polarField = (what: PolarLock, input: unknown): unknown =>
    lockable(input, {
      what,
      locked: root.lock === what,
      disabled,
      onChange: () => edits.toggleLock(root, what),
    });
  const setRadius = (typed: number): string | undefined =>
    typed < 0
      ? 'Type a radius of 0 or more.'
      : edits.place(root, pointAt({ radius: typed, frequency }, fs));
  const setFrequency = (typed: number): string | undefined => {
    if (Math.abs(typed) > fs / 2)
      return `Type a frequency from ${formatHz(-fs / 2)} to ${formatHz(fs / 2)}.`;
    if (radius === 0) return 'A root at the origin has no frequency. Give it a radius first.';
    return edits.place(root, pointAt({ radius, frequency: typed }, fs));
  };
  // Either part alone would change both the radius and the frequency.
  const isHeld = root.lock !== undefined;
  return html`<div class="coordinates">
    ${polarField('radius', field('Radius', radius, setRadius, { isHeld: root.lock === 'radius' }))}
    ${polarField('frequency', field('Frequency', frequency, setFrequency, { unit: 'Hz', isHeld: root.lock === 'frequency' }))}
    <span class="row"
      >${field('Real part', root.re, (re) => edits.place(root, complex(re, root.im)), { isHeld })}</span
    >
    <span class="row"
      >${field('Imaginary part', root.im, (im) => edits.place(root, complex(root.re, im)), { isHeld })}</span
    >
  </div>`;
}

/** The selected root's coordinates and locks, with buttons to reach every other root. */
export function renderProperties(host: EditorHost, edits: RootEdits, hint: string): TemplateResult {
  const { selection } = host;
  const { root } = selection;
  const step = (label: string, icon: string, by: 1 | -1): unknown =>
    iconButton({
      label,
      icon,
      disabled: selection.reachable.length === 0,
      onClick: () => selection.step(by),
    });
  const note = root ? noteOn(root, host, edits) : hint;
  return html`<div class="properties" part="properties" role="group" aria-label="Root properties">
    <div class="heading">
      <span class="name">${root ? rootName(root) : 'No root selected'}</span>
      ${step('Previous root', 'M10 3.5 5.5 8l4.5 4.5', -1)}${step('Next root', 'M6 3.5 10.5 8 6 12.5', 1)}
      ${
        host.limits().readonly
          ? nothing
          : iconButton({
              label: 'Delete the root',
              icon: ICONS.remove,
              disabled: !edits.canEdit(root),
              onClick: () => root && edits.remove(root),
            })
      }
    </div>
    ${root ? keyed(`${root.stage} ${root.chainIndex} ${root.kind} ${root.index}`, fields(host, edits, root)) : nothing}
    ${note ? html`<p class="hint">${note}</p>` : nothing}
  </div>`;
}
