import { html, nothing } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { scriptOf } from '../../engine/entries/design.js';
import type { DesignStore } from '../../src/store/design-store.js';
import { DesignElement } from '../shared/element/design-element.js';
import { designProgress, message, progressBar } from '../shared/controls/messages.js';
import { watchSize } from '../shared/element/watch-size.js';
import { ScriptEditorView } from './editor/script-editor-view.js';
import { scriptEditorViewStyles } from './editor/script-editor-view.styles.js';
import { PageScript } from './page-script.js';
import { ScriptDraft } from './script-draft.js';
import { sliderList } from './sliders.js';
import { sliderStyles } from './sliders.styles.js';

const SHOWN_WARNINGS = ['script', 'unstable'];

/**
 * H2 as a script, with a slider for each of its `interface` variables.
 *
 * @tag filter-script
 * @slot - The script to start with, as text. It is read, not shown.
 * @csspart toolbar - The row of buttons above the editor.
 * @csspart editor - The code.
 * @csspart sliders - All the sliders.
 * @csspart slider - One slider, with its name and its number field.
 * @csspart output - What the script printed.
 * @csspart message - Each error, warning and note.
 * @cssprop [--passband-editor-height=280px] - Height of the editor.
 */
export class FilterScript extends DesignElement {
  static override styles: CSSResultGroup = [
    DesignElement.styles,
    sliderStyles,
    scriptEditorViewStyles,
  ];

  /** URL of the script to start with, in place of the child text. */
  @property() src?: string;
  /** Hide the code, and load no editor. */
  @property({ type: Boolean, attribute: 'sliders-only' }) slidersOnly = false;

  private readonly pageScript = new PageScript(this, (arrival) => this.store.waitFor(arrival));
  private readonly draft = new ScriptDraft(this, () => this.store);
  private readonly editorView = new ScriptEditorView(this, this.draft);
  private started?: { readonly text: string; readonly store: DesignStore };
  private hasWidth = false;
  private unwatchSize?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.unwatchSize = watchSize(this, ({ width }) => {
      this.hasWidth = width > 0;
      this.loadEditorIfShown();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unwatchSize?.();
  }

  protected override willUpdate(): void {
    this.pageScript.follow();
  }

  protected override updated(): void {
    this.loadEditorIfShown();
    const { store, started } = this;
    const { text } = this.pageScript;
    const isStarted = started?.text === text && started?.store === store;
    if (text === undefined || isStarted || this.context.problem || store.snapshot.loading) return;
    this.started = { text, store };
    this.draft.start(text);
  }

  protected override renderDesign(): TemplateResult {
    const sliders = sliderList({
      draft: this.draft,
      edit: (change) => this.edit(change),
      tryEdit: (change) => this.tryEdit(change),
    });
    const status = this.renderStatus();
    if (this.slidersOnly)
      return html`${sliders === nothing ? this.renderNoSliders() : sliders}${status}`;
    return this.editorView.render(sliders, status);
  }

  private renderNoSliders(): unknown {
    const { failure, isLoading } = this.pageScript;
    if (failure || isLoading || this.draft.fault || this.store.snapshot.pending) return nothing;
    return message(
      'info',
      scriptOf(this.design) ? 'This script has no sliders.' : 'There is no script.',
    );
  }

  private renderStatus(): TemplateResult {
    const { failure, isLoading } = this.pageScript;
    const { progress } = this.store.snapshot;
    const errors = new Set([failure, this.draft.fault?.message, this.ownError?.message]);
    const warnings = this.filter.warnings.filter(
      ({ code }) => this.filter.script && SHOWN_WARNINGS.includes(code),
    );
    return html`${[...errors].map((text) => (text ? message('error', text) : nothing))}
    ${warnings.map((warning) => message('warning', warning.message))}
    ${isLoading ? progressBar('Loading the script…') : progress ? designProgress(progress) : nothing}`;
  }

  /** An element in a closed tab or `<details>` has no width, and loads no editor. */
  private loadEditorIfShown(): void {
    if (this.hasWidth && !this.slidersOnly) void this.editorView.editor.load();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'filter-script': FilterScript;
  }
}
