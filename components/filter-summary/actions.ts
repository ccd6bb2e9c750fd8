import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { IconButtonOptions } from '../shared/controls/controls.js';
import { icon } from '../shared/controls/icons.js';
import { message } from '../shared/controls/messages.js';
import type { Tone } from '../shared/controls/messages.js';

export const SUMMARY_ICONS = {
  edit: 'M2.5 13.5l.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8ZM9.3 4.2l2.5 2.5',
  print: 'M4.5 5.5V2h7v3.5m-7 6H2v-6h12v6h-2.5M4.5 9h7v5h-7Z',
} as const;

/** A button with an icon and a label. The styles may hide the label where room is short. */
export function actionButton(options: IconButtonOptions): TemplateResult {
  const { label, onClick, disabled, pressed } = options;
  return html`<button
    type="button"
    part="button"
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    ?disabled=${disabled}
    @click=${onClick}
  >
    ${icon(options.icon)}<span class="text">${label}</span>
  </button>`;
}

/** A message, with the buttons that answer it. */
export function notice(
  tone: Tone,
  text: string,
  ...answers: readonly Pick<IconButtonOptions, 'label' | 'onClick' | 'disabled'>[]
): TemplateResult {
  const buttons = answers.map(
    ({ label, onClick, disabled }) =>
      html`<button type="button" part="button" ?disabled=${disabled} @click=${onClick}>
        ${label}
      </button>`,
  );
  return html`<div class="row notice" role="status">${message(tone, text)}${buttons}</div>`;
}
