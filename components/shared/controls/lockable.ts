import { css, html } from 'lit';
import type { TemplateResult } from 'lit';
import { iconButton } from './controls.js';
import { ICONS } from './icons.js';

export interface LockOptions {
  /** Completes "Lock the …". */
  readonly what: string;
  readonly locked: boolean;
  readonly onChange: (locked: boolean) => void;
  readonly disabled?: boolean;
}

export function lockButton({ what, locked, onChange, disabled }: LockOptions): TemplateResult {
  return iconButton({
    label: `Lock the ${what}`,
    icon: locked ? ICONS.locked : ICONS.unlocked,
    pressed: locked,
    disabled,
    onClick: () => onChange(!locked),
  });
}

/** A field with its lock beside it. The element needs `lockableStyles`. */
export function lockable(field: unknown, lock: LockOptions): TemplateResult {
  return html`<span class="row lockable">${field}${lockButton(lock)}</span>`;
}

export const lockableStyles = css`
  .lockable {
    align-items: end;
    gap: 2px;
  }
  .lockable .field-error {
    order: 1;
  }
`;
