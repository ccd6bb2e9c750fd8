import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { iconButton } from '../shared/controls/controls.js';
import { ICONS } from '../shared/controls/icons.js';

export interface StageRow {
  readonly name: string;
  /** Shows the name and the settings. */
  readonly content: unknown;
  readonly verdict?: unknown;
  readonly isSelected?: boolean;
  readonly isEnabled: boolean;
  /** Left out where the stage cannot be bypassed. */
  readonly onEnable?: ((isEnabled: boolean) => void) | undefined;
  /** Left out where the stage cannot be removed. */
  readonly onRemove?: (() => void) | undefined;
}

export const stageText = (name: string, summary: string): TemplateResult =>
  html`<span class="stage-name">${name}</span>
    <span class="hint" title=${summary}>${summary}</span>`;

/** One row of the list of stages. */
export function stageRow(row: StageRow): TemplateResult {
  const { name, isSelected, isEnabled, onEnable, onRemove } = row;
  const enable = html`<label class="check" title="Untick to bypass">
    <input
      type="checkbox"
      aria-label="Use ${name}"
      .checked=${live(isEnabled)}
      @change=${() => onEnable?.(!isEnabled)}
    />
  </label>`;
  return html`<li
    class="stage ${isSelected ? 'selected' : ''} ${isEnabled ? '' : 'bypassed'}"
    part="stage"
  >
    ${onEnable ? enable : nothing}${row.content}${row.verdict}
    ${onRemove && iconButton({ label: `Remove ${name}`, icon: ICONS.remove, onClick: onRemove })}
  </li>`;
}
