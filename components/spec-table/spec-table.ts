import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import {
  clearsH1,
  isChain,
  isParameterStage,
  isSpecification,
  registeredMethods,
  specificationOf,
} from '../../engine/entries/design.js';
import { DesignElement } from '../shared/element/design-element.js';
import { message } from '../shared/controls/messages.js';
import { actionButton } from './action-button.js';
import { bandRows } from './band-rows.js';
import { bandRowStyles } from './band-rows.styles.js';
import { Comparison } from './comparison.js';
import { comparisonStyles } from './comparison.styles.js';
import { filterFacts } from './filter-facts.js';
import { Form } from './form.js';
import { HeldEdits } from './held-edits.js';
import {
  bandMethodControls,
  parameterMethodControls,
  userDefinedNotice,
} from './method-controls.js';
import { optionsMenu } from './options-menu.js';
import { RateControls } from './rate-controls.js';
import { specTableStyles } from './spec-table.styles.js';

const H1_CLEARED = 'The script has ClearH1, so these settings are kept but not used.';

/**
 * The specification as a form: sample rate, method, response, order and bands, with what the
 * filter achieves beside what is required.
 *
 * @tag spec-table
 * @csspart settings - The sample rate, response, method and order.
 * @csspart trade-off - The line on the chosen method.
 * @csspart parameters - The fields of a method that takes no bands.
 * @csspart bands - The table of bands.
 * @csspart band - Each row of it.
 * @csspart result - What a band achieves, and whether that passes.
 * @csspart actions - The row with Design and Discard.
 * @csspart status - Order, section count and stability, or progress.
 * @csspart comparison - The comparison of the methods.
 * @csspart field - Each labelled control.
 * @csspart button - Each button.
 * @csspart menu - The panel of options.
 * @csspart message - Each note, warning and general error.
 */
export class SpecTable extends DesignElement {
  static override styles: CSSResultGroup = [
    DesignElement.styles,
    specTableStyles,
    bandRowStyles,
    comparisonStyles,
  ];

  /** Hold edits, drawn dashed on the chart, until Design is pressed. */
  @property({ type: Boolean }) manual = false;

  private readonly held = new HeldEdits(this, () => this.store);
  private readonly rate = new RateControls(this);
  private readonly comparison = new Comparison(this, () => this.store);

  private unwatchMethods?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.unwatchMethods = registeredMethods.watch(() => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unwatchMethods?.();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.isReadonly && !this.held.isEmpty) this.held.discard();
    if (changed.get('manual') && !this.manual) this.held.apply();
  }

  protected override renderDesign(): TemplateResult {
    const form = new Form(
      this.held,
      this.store.snapshot,
      this.limits,
      this.held.fault ?? this.ownError,
    );
    const { h1 } = form.draft;
    const specification = specificationOf(form.draft);
    // In this order, so that the general line gets only an error that no field has taken.
    return html`<div class="layout ${this.isReadonly ? 'fixed-values' : ''}">
      <div class="column" part="settings">${this.rate.render(form)} ${this.renderMethod(form)}</div>
      <div class="column">
        ${clearsH1(form.draft) ? message('info', H1_CLEARED) : nothing}
        ${specification ? bandRows(form, specification) : nothing} ${form.errorLine(() => true)}
        ${this.renderActions()} ${filterFacts(form.snapshot)}
        ${isSpecification(h1) ? this.comparison.render(form, h1) : nothing}
      </div>
    </div>`;
  }

  private renderMethod(form: Form): TemplateResult {
    const { h1 } = form.draft;
    const menu = this.isReadonly ? nothing : optionsMenu(form);
    if (isChain(h1)) return html`${menu}`;
    if (isSpecification(h1)) return bandMethodControls(form, h1, menu);
    return isParameterStage(h1)
      ? parameterMethodControls(form, h1, menu)
      : userDefinedNotice(form, h1, menu);
  }

  private renderActions(): unknown {
    const { held, manual } = this;
    if (this.isReadonly || (held.isEmpty && !manual)) return nothing;
    const isRefused = Boolean(held.fault ?? this.ownError);
    const waiting = isRefused ? 'Not applied: the last good filter stays.' : 'Edits are waiting.';
    const design = actionButton('Design', () => held.apply(), !held.isEmpty);
    return html`<div class="row" part="actions">
      ${manual || !isRefused ? design : nothing}${actionButton('Discard', () => held.discard())}
      <span class="hint" role="status">${held.isEmpty ? 'No edits are waiting.' : waiting}</span>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'spec-table': SpecTable;
  }
}
