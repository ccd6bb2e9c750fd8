import { html } from 'lit';
import { createDesign } from '../../engine/design/create-design.js';
import type { Design, Specification } from '../../engine/design/types.js';
import { PRESETS } from '../../engine/editing/presets.js';
import { allowsMethod, breachOf, conform, orderBreach } from '../../engine/editing/restrictions.js';
import type { Restrictions } from '../../engine/editing/restrictions.js';
import { formatHz } from '../../engine/units/format.js';
import { message } from '../shared/messages.js';
import type { MenuPanel } from '../shared/panel-menu.js';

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
