import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { scriptOf } from '../../engine/design/script-stage.js';
import type { DesignStore } from '../../src/store/design-store.js';
import { DesignElement } from '../shared/design-element.js';
import { LazyPart } from '../shared/lazy-part.js';
import { designProgress, message, progressBar } from '../shared/messages.js';
import { watchSize } from '../shared/watch-size.js';
import { PageScript } from './page-script.js';
import { ScriptDraft } from './script-draft.js';
import type { Workbench } from './workbench/workbench.js';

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
  /** URL of the script to start with, in place of the child text. */
  @property() src?: string;
  /** Hide the code, and load no editor. */
  @property({ type: Boolean, attribute: 'sliders-only' }) slidersOnly = false;

  @state() private workbench?: Workbench | 'loading' | 'failed';

  private readonly pageScript = new PageScript(this, (arrival) => this.store.waitFor(arrival));
  private readonly draft = new ScriptDraft(this, () => this.store);
  private readonly sliders = new LazyPart(this, () => import('./sliders.js'));
  private started?: { readonly text: string; readonly store: DesignStore };
  private hasWidth = false;
  private unwatchSize?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    // In a closed tab or <details> the editor is not in use yet.
    this.unwatchSize = watchSize(this, ({ width }) => {
      this.hasWidth = width > 0;
      void this.loadWorkbench();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unwatchSize?.();
  }

  protected override willUpdate(): void {
    this.pageScript.follow();
    if (!this.sliders.arrival) this.store.waitFor(this.sliders.request());
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return this.sliders.drawn(() => super.getUpdateComplete());
  }

  protected override updated(): void {
    void this.loadWorkbench();
    const { store, started } = this;
    const { text } = this.pageScript;
    const isStarted = started?.text === text && started?.store === store;
    if (text === undefined || isStarted || this.context.problem || store.snapshot.loading) return;
    this.started = { text, store };
    this.draft.start(text);
  }

  protected override renderDesign(): TemplateResult {
    const { draft, workbench } = this;
    const sliders =
      this.sliders.part?.sliderList({
        draft,
        edit: (change) => this.edit(change),
        tryEdit: (change) => this.tryEdit(change),
      }) ?? this.sliders.standIn;
    const status = this.renderStatus();
    if (this.slidersOnly)
      return html`${sliders === nothing ? this.renderNoSliders() : sliders}${status}`;
    if (typeof workbench === 'object') return workbench.render(sliders, status);
    const waiting =
      workbench === 'failed'
        ? message(
            'error',
            'The editor could not be loaded. Check the connection and reload the page.',
          )
        : progressBar('Loading the editor…');
    return html`<div class="placeholder" part="placeholder">${waiting}</div>
      ${status}${sliders}`;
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

  private async loadWorkbench(): Promise<void> {
    if (this.workbench || this.slidersOnly || !this.hasWidth) return;
    this.workbench = 'loading';
    const loaded = await import('./workbench/workbench.js').catch(() => undefined);
    this.workbench = loaded ? await loaded.openWorkbench(this, this.draft) : 'failed';
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'filter-script': FilterScript;
  }
}
