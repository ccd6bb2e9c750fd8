import { html, nothing } from 'lit';
import { allowsMethod, blankDesign } from '../../../engine/entries/editing.js';
import { ICONS } from '../../shared/controls/icons.js';
import { PanelMenu } from '../../shared/controls/panel-menu.js';
import { GainPanel } from './gain-panel.js';
import type { EditorHost } from '../host.js';
import { ImportPanel } from './import-panel.js';
import { ReoptimisePanel } from './reoptimise-panel.js';

const MERGE_ICON = 'M2 3.5h2.5L8.5 8 4.5 12.5H2M2 8h12m-2.8-2.8L14 8l-2.8 2.8';

/** The buttons and menus that act on the whole filter. */
export class Actions {
  private readonly gain: PanelMenu;
  private readonly reoptimise: PanelMenu;
  private readonly paste: PanelMenu;

  constructor(private readonly host: EditorHost) {
    const { element } = host;
    this.gain = new PanelMenu(element, () => new GainPanel(host));
    this.reoptimise = new PanelMenu(element, () => new ReoptimisePanel(host));
    this.paste = new PanelMenu(element, (close) => new ImportPanel(host, close));
  }

  render(): unknown {
    const limits = this.host.limits();
    if (limits.readonly) return nothing;
    const isLocked = this.host.store().design.lockedGain !== undefined;
    const startAfresh = (): void => {
      if (!this.host.edit(blankDesign)) return;
      this.host.selection.select(undefined);
      this.host.chart.reset();
    };
    return html`<div class="actions row" part="actions">
      ${this.gain.render({
        id: 'gain',
        label: isLocked ? 'Gain locked' : 'Lock gain',
        icon: isLocked ? ICONS.locked : ICONS.unlocked,
        showLabel: true,
      })}
      ${!allowsMethod(limits, 'roots') ? nothing : this.reoptimise.render({ id: 'reoptimise', label: 'Re-optimise', icon: MERGE_ICON, showLabel: true })}
      ${!allowsMethod(limits, 'coefficients') ? nothing : this.paste.render({ id: 'import', label: 'Import', icon: ICONS.open, showLabel: true })}
      <button type="button" part="button" title="Start from a blank filter" @click=${startAfresh}>
        New
      </button>
    </div>`;
  }
}
