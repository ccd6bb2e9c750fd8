import { ContextProvider } from '@lit/context';
import { html, LitElement } from 'lit';
import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Design, PartialDesign } from '../../engine/entries/design.js';
import type { Filter } from '../../engine/entries/filter.js';
import { designContext } from '../../src/context/design-context.js';
import { findProvidedStore } from '../../src/context/find-store.js';
import type { Connection } from '../../src/context/find-store.js';
import { announceProvider, watchProviders } from '../../src/context/page.js';
import { PAGE } from '../../src/store/design-store.js';
import type { DesignStore } from '../../src/store/design-store.js';
import { CONTEXT_ATTRIBUTES } from '../design-context/design-context.js';
import { LateAttributes } from '../design-context/late-attributes.js';
import { inlineScriptOf } from '../design-context/page-design.js';
import { controlStyles } from '../shared/styles/controls.styles.js';
import { adoptEarlyProperty } from '../shared/element/early-property.js';
import { scheduleDrawing } from '../shared/scheduling/frame-scheduler.js';
import { message } from '../shared/controls/messages.js';
import { tabStyles } from '../shared/controls/tabs.js';
import { themeStyles } from '../shared/styles/theme.styles.js';
import { filterDesignerStyles } from './filter-designer.styles.js';
import { statusLine } from './status-line.js';
import { PaneLayout } from './pane-layout.js';

/**
 * The whole application, made of the other elements. Inside a `<design-context>`, or with `for`, it
 * shows that design. Otherwise it holds its own, and takes the attributes, inline design,
 * properties and events of a `<design-context>`.
 *
 * @tag filter-designer
 * @csspart response - The `<freq-response>`.
 * @csspart tabs - Each row of tabs.
 * @csspart pane - Each pane.
 * @csspart splitter - The bars between the panes.
 * @csspart status - The status line.
 * @cssprop [--passband-designer-height=800px] - Height of the panes on a wide screen, unless the element is given one.
 * @fires {DesignChangeEvent} design-change - There is a new filter.
 * @fires {DesignErrorEvent} design-error - An edit, a file or a link was refused, or storage failed.
 */
export class FilterDesigner extends LitElement {
  static override styles: CSSResultGroup = [
    themeStyles,
    controlStyles,
    tabStyles,
    filterDesignerStyles,
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...CONTEXT_ATTRIBUTES];
  }

  /** The id of a `<design-context>` to show. */
  @property() for?: string;
  /** Show the design without letting it be changed. */
  @property({ type: Boolean, reflect: true }) readonly = false;
  /** The export formats to offer, separated by spaces. By default, all. */
  @property() formats?: string;

  private readonly own = document.createElement('design-context');
  private readonly provider = new ContextProvider(this, {
    context: designContext,
    initialValue: this.own.store,
  });
  private readonly layout = new PaneLayout(this);
  private readonly lateAttributes = new LateAttributes(this, (name, value) =>
    this.forward(name, value),
  );
  private outer: Connection = {};
  private unsubscribe?: (() => void) | undefined;
  private unwatch?: () => void;
  private childWatcher?: MutationObserver;

  /** The store, for undo, redo and edits that depend on the current design. */
  get store(): DesignStore {
    this.lateAttributes.catchUp();
    return this.outer.store ?? this.own.store;
  }

  /** What was asked for. Setting it is one undo step; what is left out takes its default. */
  get design(): Design {
    return this.store.design;
  }

  set design(design: PartialDesign) {
    if (this.outer.store) this.outer.store.editAs(PAGE, design);
    else this.own.design = design;
  }

  /** The last good filter. */
  get filter(): Filter {
    return this.store.filter;
  }

  /** Resolves once `filter` matches `design`. */
  get settled(): Promise<void> {
    return (this.outer.store ?? this.own).settled;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptEarlyProperty(this, 'design', (design) => (this.own.design = design));
    this.childWatcher ??= new MutationObserver(() => this.copyInlineDesign());
    this.childWatcher.observe(this, { childList: true });
    this.copyInlineDesign();
    this.unwatch = watchProviders(() => this.connect());
    this.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.childWatcher?.disconnect();
    this.unwatch?.();
    this.unsubscribe?.();
    this.unsubscribe = undefined;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (CONTEXT_ATTRIBUTES.includes(name)) this.forward(name, value);
  }

  protected override scheduleUpdate(): Promise<void> | void {
    return scheduleDrawing(this, this.store, () => this.performUpdate());
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('for')) this.connect();
  }

  protected override render(): TemplateResult {
    const { problem } = this.outer;
    if (problem)
      return html`<div class="placeholder" role="status">${message('info', problem)}</div>`;
    return html`<design-toolbar ?readonly=${this.readonly}></design-toolbar>
      ${this.layout.render(this)} ${statusLine(this.store.snapshot)}`;
  }

  private forward(attribute: string, value: string | null): void {
    if (value === null) this.own.removeAttribute(attribute);
    else this.own.setAttribute(attribute, value);
  }

  private copyInlineDesign(): void {
    const script = inlineScriptOf(this);
    if (script) this.own.replaceChildren(script.cloneNode(true));
  }

  private connect(): void {
    if (!this.isConnected) return;
    const before = this.outer;
    this.outer = findProvidedStore(this, this.for);
    const { store, problem } = this.outer;
    if (this.unsubscribe && store === before.store && problem === before.problem) return;
    this.unsubscribe?.();
    this.unsubscribe = this.store.subscribe(() => this.requestUpdate());
    this.provider.setValue(this.store);
    if (store ?? problem) this.own.remove();
    else if (!this.own.parentNode) this.renderRoot.prepend(this.own);
    // This makes the panes look up their store again.
    announceProvider(this.own);
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'filter-designer': FilterDesigner;
  }
}
