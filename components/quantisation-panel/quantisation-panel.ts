import { html, nothing } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { activeH1 } from '../../engine/entries/design.js';
import { permits } from '../../engine/entries/editing.js';
import { runTask } from '../../src/worker/run-task.js';
import { DesignElement } from '../shared/element/design-element.js';
import { message } from '../shared/controls/messages.js';
import { SlowEdit } from '../shared/scheduling/slow-edit.js';
import { coefficientFacts } from './coefficients.js';
import { MeasurementTasks } from './measurement-tasks.js';
import { NoiseFacts } from './noise.js';
import type { Panel } from './panel.js';
import { quantisationPanelStyles } from './quantisation-panel.styles.js';
import { settings } from './settings.js';
import { warnings } from './warnings.js';
import { WordLengthFacts } from './word-lengths.js';

/**
 * The structure and arithmetic that a filter runs in, and what they do to it: stability and bands
 * after rounding, noise, overflows, limit cycles and the shortest word that will do.
 *
 * @tag quantisation-panel
 * @csspart settings - The arithmetic, structure and fixed-point format.
 * @csspart status - The format, stability, bands, coefficient range and factors.
 * @csspart measurements - Noise, overflows, limit cycles and word lengths.
 * @csspart warning - Each warning, with its remedies.
 * @csspart field - Each labelled control.
 * @csspart button - Each button.
 * @csspart message - The text of each warning, note and general error.
 */
export class QuantisationPanel extends DesignElement {
  static override styles: CSSResultGroup = [DesignElement.styles, quantisationPanelStyles];

  private readonly measurements = new MeasurementTasks(this, () => this.store);
  private readonly noise = new NoiseFacts(this, this.measurements);
  private readonly wordLengths = new WordLengthFacts(this, this.measurements);
  private readonly merge = new SlowEdit(
    { element: this, store: () => this.store, tryEdit: (change) => this.tryEdit(change) },
    'Re-optimising…',
  );

  protected override willUpdate(): void {
    this.measurements.dropOutdated();
  }

  protected override renderDesign(): TemplateResult {
    const panel = this.panel();
    const hasH1 = activeH1(panel.design) !== null;
    const isRounded = panel.design.implementation.arithmetic !== 'double';
    // Measurements run in the order in which they are read here: the slow search comes last.
    return html`<div class="layout fixed-values">
        <div class="column" part="settings">${settings(panel)} ${this.renderError()}</div>
        <div part="status" role="group" aria-label="After rounding" tabindex="-1">
          <dl class="facts">
            ${coefficientFacts(panel)} ${hasH1 ? this.wordLengths.recommended(panel) : nothing}
          </dl>
        </div>
        <dl class="facts" part="measurements">
          ${isRounded ? this.noise.render(panel) : nothing}
          ${hasH1 ? this.wordLengths.shortest(panel) : nothing}
        </dl>
      </div>
      <div class="warnings ${panel.pending ? 'covered' : ''}" role="status">
        ${warnings(panel, () => this.reoptimise())}
      </div>
      ${this.merge.render()}`;
  }

  private reoptimise(): void {
    this.keepFocus();
    void this.merge.run(
      (design, options) =>
        runTask(
          'reoptimise',
          { ...this.store.cache.partlyBuilt(design), biquads: design.implementation.biquads },
          options,
        ),
      () => message('good', 'Merged into H1, so the whole filter now runs in fixed point.'),
    );
  }

  private panel(): Panel {
    const { design, filter, pending } = this.context.snapshot;
    return {
      design,
      filter,
      pending,
      limits: this.limits,
      allows: (change) => permits(this.limits, change(design)),
      edit: (change) => this.edit(change),
      tryEdit: (change) => this.tryEdit(change),
      keepFocus: () => this.keepFocus(),
      apply: (change) => {
        this.keepFocus();
        this.edit(change);
      },
    };
  }

  private keepFocus(): void {
    this.renderRoot.querySelector<HTMLElement>('[part=status]')?.focus({ preventScroll: true });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'quantisation-panel': QuantisationPanel;
  }
}
