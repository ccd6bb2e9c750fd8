import { html } from 'lit';
import { createDesign } from '../../engine/entries/design.js';
import type { Design, Specification } from '../../engine/entries/design.js';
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
  const render = (): unknown => {
    const limits = restrictions();
    const offered = all
      .filter(({ design }) => allowsMethod(limits, (design.h1 as Specification).method))
      .filter(({ order }) => !orderBreach(order, limits))
      .map(({ name, design }) => ({ name, design: conform(design, limits) }))
      .filter(({ design }) => !breachOf(design, limits));
    if (offered.length === 0) return message('info', 'No preset fits what this page allows.');
    return html`<div class="presets">
      ${offered.map(
        ({ name, design }) =>
          html`<button type="button" @click=${() => pick(design)}>
            ${name} <span class="hint">${formatHz(design.fs)}</span>
          </button>`,
      )}
    </div>`;
  };
  return { render };
}
