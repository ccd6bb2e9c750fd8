import { html } from 'lit';
import type { TemplateResult } from 'lit';
import type { LockedGain } from '../../../engine/entries/design.js';
import type { FieldOptions } from './controls.js';
import { numberField } from './number-field.js';

/** `onCommit` returns why the lock is refused, if it is. */
export function lockedGainFields(
  lock: LockedGain,
  onCommit: (lock: LockedGain) => string | undefined,
  labelAt?: FieldOptions['labelAt'],
): TemplateResult {
  return html`${numberField({
    label: 'Locked level',
    labelAt,
    value: lock.level,
    unit: 'dB',
    digits: 6,
    onCommit: (level) => onCommit({ ...lock, level }),
  })}
  ${numberField({
    label: 'At frequency',
    labelAt,
    value: lock.frequency,
    unit: 'Hz',
    onCommit: (frequency) => onCommit({ ...lock, frequency }),
  })}`;
}
