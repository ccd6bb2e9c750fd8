import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import {
  clearsH1,
  isChain,
  isParameterStage,
  isSpecification,
  isUserDefined,
  registeredMethods,
  specificationOf,
  stagesOf,
} from '../../engine/entries/design.js';
import { restoreH1 } from '../../engine/entries/editing.js';
import { selectedStage } from '../../src/store/view-state.js';
import { DesignElement } from '../shared/element/design-element.js';
import { message } from '../shared/controls/messages.js';
import { actionButton } from './action-button.js';
import { bandRows } from './band-rows.js';
import { bandRowStyles } from './band-rows.styles.js';
import { Comparison } from './comparison.js';
import { comparisonStyles } from './comparison.styles.js';
import { filterFacts } from './filter-facts.js';
import { builtIndex, Form } from './form.js';
import { HeldEdits } from './held-edits.js';
import { Measurements } from './measurements.js';
import { methodControls, userDefinedNotice } from './method-controls.js';
import { optionsMenu } from './options-menu.js';
import { RateControls } from './rate-controls.js';
import { specTableStyles } from './spec-table.styles.js';
import { parameterStyles } from './parameters.styles.js';
import { generalError, hasStageList, StageList } from './stage-list.js';
import { stageListStyles } from './stage-list.styles.js';

const H1_CLEARED =
  'The script has ClearH1, so it replaces this filter. These settings are kept but not used.';

/**
 * The specification as a form: sample rate, stages, method, and bands or parameters, with what
 * the filter achieves beside what is required.
 *
 * @tag spec-table
 * @csspart settings - The sample rate, response, method and order.
 * @csspart stages - The list of stages.
 * @csspart stage - Each row of it.
 * @csspart measured - What was measured of a filter without bands.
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
    stageListStyles,
    parameterStyles,
    bandRowStyles,
    comparisonStyles,
  ];

  /** Hold edits, drawn dashed on the chart, until Design is pressed. */
  @property({ type: Boolean }) manual = false;

  protected override readonly watchedView = ['stageIndex'] as const;

  private readonly held = new HeldEdits(this, () => this.store);
  private readonly rate = new RateControls(this);
  private readonly stageList = new StageList(this, () => this.store);
  private readonly measurements = new Measurements(this, () => this.store);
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
    const { draft, limits } = form;
    const index = selectedStage(draft, this.store.view.current);
    const isCleared = clearsH1(draft);
    const stage = form.forStage(index, { ...limits, readonly: limits.readonly || isCleared });
    const { h1 } = stage.draft;
    const specification = specificationOf(stage.draft);
    // In this order, so that the general line gets only an error that no field has taken.
    return html`<div class="layout ${this.isReadonly ? 'fixed-values' : ''}">
      <div class="column" part="settings">
        ${this.rate.render(form)} ${this.stageList.render(form, index)}
        ${isCleared ? this.renderCleared(form) : nothing} ${this.renderMethod(stage)}
      </div>
      <div class="column">
        ${specification ? bandRows(stage, specification) : nothing}
        ${this.measurements.render(isCleared ? form : stage)} ${this.renderChainBands(form)}
        ${generalError(form)} ${this.renderActions()}
        ${filterFacts(form.snapshot, builtIndex(form, index))}
        ${isSpecification(h1) && !isCleared ? this.comparison.render(stage, h1) : nothing}
      </div>
    </div>`;
  }

  private renderCleared(form: Form): TemplateResult {
    const restore = (): void => {
      form.act(restoreH1);
      this.stageList.focusSelected();
    };
    return html`${message('info', H1_CLEARED)}
    ${this.isReadonly ? nothing : html`<div class="row">${actionButton('Take ClearH1 out of the script', restore)}</div>`}`;
  }

  private renderMethod(stage: Form): unknown {
    const { h1 } = stage.draft;
    const { whole } = stage;
    if (isChain(whole.draft.h1) && stagesOf(whole.draft.h1).length === 0) return nothing;
    const add = hasStageList(whole.draft) ? nothing : this.stageList.renderAdd(whole);
    const buttons = stage.limits.readonly
      ? nothing
      : html`<span class="row buttons">${add}${optionsMenu(stage)}</span>`;
    if (isSpecification(h1) || isParameterStage(h1)) return methodControls(stage, h1, buttons);
    return userDefinedNotice(stage, isUserDefined(h1) ? h1 : null, buttons);
  }

  private renderChainBands(form: Form): unknown {
    const specification = isChain(form.draft.h1) && specificationOf(form.draft);
    if (!specification) return nothing;
    return html`<p class="hint">These bands measure all stages together, but do not shape them.</p>
      ${bandRows(form, specification, 'Overall band')}`;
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
