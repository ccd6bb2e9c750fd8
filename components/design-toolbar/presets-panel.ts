import { html } from 'lit';
import { createDesign, stagesOf } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import {
  allowsMethod,
  breachOf,
  conform,
  orderBreach,
  PRESETS,
} from '../../engine/entries/editing.js';
import type { Restrictions } from '../../engine/entries/editing.js';
import { formatHz } from '../../engine/entries/numbers.js';
import { message } from '../shared/controls/messages.js';
import type { MenuPanel } from '../shared/controls/panel-menu.js';

/** The presets that the page's restrictions allow, in its number format. */
export function presetsPanel(
  restrictions: () => Restrictions,
  pick: (design: Design) => void,
): MenuPanel {
  const all = PRESETS.map((preset) => ({ ...preset, design: createDesign(preset.design) }));
  const presetButton = ({ name, design }: { name: string; design: Design }): unknown =>
    html`<button type="button" title=${design.notes} @click=${() => pick(design)}>
      ${name} <span class="hint">${formatHz(design.fs)}</span>
    </button>`;
  const render = (): unknown => {
    const limits = restrictions();
    const offered = all
      .filter(({ design }) =>
        stagesOf(design.h1).every(({ method }) => allowsMethod(limits, method)),
      )
      .filter(({ order }) => !orderBreach(order, limits))
      .map((preset) => ({ ...preset, design: conform(preset.design, limits) }))
      .filter(({ design }) => !breachOf(design, limits));
    if (offered.length === 0) return message('info', 'No preset fits what this page allows.');
    const groups = [...new Set(offered.map(({ group }) => group))].map(
      (heading) =>
        html`<div role="group" aria-label=${heading}>
          <strong aria-hidden="true">${heading}</strong>
          ${offered.filter(({ group }) => group === heading).map(presetButton)}
        </div>`,
    );
    return html`<div class="presets">${groups}</div>`;
  };
  return { render };
}
