import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { MAX_ALLPASS_SECTIONS } from '../../engine/entries/design.js';
import { addAllpass, enableAllpass, suggestAllpass } from '../../engine/entries/editing.js';
import type { Equalised } from '../../engine/entries/editing.js';
import { formatNumber } from '../../engine/entries/numbers.js';
import { runTask } from '../../src/worker/run-task.js';
import { checkbox, selectField } from '../shared/controls/controls.js';
import { icon, ICONS } from '../shared/controls/icons.js';
import { message } from '../shared/controls/messages.js';
import { SlowEdit } from '../shared/scheduling/slow-edit.js';
import { allpassKey } from './allpass-markers.js';
import type { LayerHost } from './layer.js';

const COUNTS = Array.from({ length: MAX_ALLPASS_SECTIONS }, (_, k) => String(k + 1));

function describe({ spreadBefore, spreadAfter }: Equalised): TemplateResult {
  const [before, after] = [spreadBefore, spreadAfter].map((samples) =>
    formatNumber(Number(samples.toFixed(6)), 3),
  );
  if (spreadAfter < spreadBefore) {
    return message(
      'good',
      `The spread of the group delay over the passband fell from ${before} to ${after} samples.`,
    );
  }
  return message(
    'info',
    before === '0'
      ? 'The group delay is already flat over the passband.'
      : `No fit beats the present spread of ${before} samples, so nothing was changed.`,
  );
}

/** Adds all-pass sections by hand or by a fit, and switches the cascade. */
export class AllpassPanel {
  private count = '4';
  private readonly fit: SlowEdit;

  constructor(
    private readonly host: LayerHost,
    private readonly close: () => void,
  ) {
    this.fit = new SlowEdit(host, 'Fitting…');
  }

  render(): TemplateResult {
    const { enabled, sections } = this.host.store().design.allpass;
    const isEmpty = sections.length === 0;
    const clear = (): boolean => this.host.edit((now) => ({ ...now, allpass: { sections: [] } }));
    return html`
      <p class="hint">All-pass sections shape the delay and leave the magnitude alone.</p>
      <div class="row">
        <button
          type="button"
          ?disabled=${sections.length >= MAX_ALLPASS_SECTIONS}
          @click=${() => this.add()}
        >
          ${icon(ICONS.add)}Add a section
        </button>
        <button type="button" ?disabled=${isEmpty} @click=${clear}>Remove all</button>
      </div>
      ${checkbox({
        label: `Cascade on (${sections.length} of ${MAX_ALLPASS_SECTIONS} sections)`,
        checked: enabled,
        disabled: isEmpty,
        onChange: (isOn) => this.host.edit((now) => enableAllpass(now, isOn)),
      })}
      <hr />
      <div class="row">
        ${selectField({
          label: 'Sections to fit',
          labelAt: 'start',
          value: this.count,
          options: Object.fromEntries(COUNTS.map((count) => [count, count])),
          onChange: (count) => (this.count = count),
        })}
        <button type="button" class="primary" @click=${() => this.equalise()}>Equalise</button>
      </div>
      <p class="hint">Flattens the group delay over the passband. What is locked stays.</p>
      ${this.fit.render()}
    `;
  }

  private add(): void {
    const { design, filter } = this.host.store();
    const key = allpassKey(design.allpass.sections.length);
    const { edit, display, select, element, chart } = this.host;
    const section = suggestAllpass({ ...filter, design });
    this.close();
    if (!edit(() => addAllpass(design, section))) return;
    display.secondary = 'group-delay';
    select(key);
    void element.updateComplete.then(() =>
      chart.surface
        ?.querySelector<SVGElement>(`[data-handle="${key}"]`)
        ?.focus({ preventScroll: true }),
    );
  }

  private equalise(): void {
    this.host.display.secondary = 'group-delay';
    const sections = Number(this.count);
    void this.fit.run(
      (design, options) =>
        runTask('equalise', { ...this.host.store().cache.partlyBuilt(design), sections }, options),
      describe,
    );
  }
}
