import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';

const PANEL_LABELS = {
  signal: 'Signal',
  chain: 'Chain',
  views: 'Views',
  measure: 'Measure',
  save: 'Save',
} as const;

export type PanelName = keyof typeof PANEL_LABELS;

export function renderPanelButtons(
  open: PanelName | undefined,
  setOpen: (panel: PanelName | undefined) => void,
): TemplateResult {
  const buttons = Object.entries(PANEL_LABELS).map(
    ([name, label]) =>
      html`<button
        type="button"
        class="quiet"
        part="button"
        aria-expanded=${name === open}
        aria-controls="panel"
        @click=${() => setOpen(name === open ? undefined : (name as PanelName))}
      >
        ${label}
      </button>`,
  );
  return html`<div class="panels" role="group" aria-label="Settings">${buttons}</div>`;
}

/** The open panel. It pushes the plots down, so that the effect of an edit stays in view. */
export function renderPanel(
  open: PanelName | undefined,
  contents: Readonly<Record<PanelName, () => unknown>>,
): TemplateResult {
  return html`<div
    id="panel"
    class="panel"
    part="panel"
    role="group"
    aria-label=${PANEL_LABELS[open ?? 'signal']}
    ?hidden=${!open}
  >
    ${open && keyed(open, contents[open]())}
  </div>`;
}
