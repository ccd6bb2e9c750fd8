import { ContextProvider } from '@lit/context';
import { html, LitElement } from 'lit';
import type { TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { DesignError } from '../../engine/entries/design.js';
import type { Design, PartialDesign } from '../../engine/entries/design.js';
import type { Filter } from '../../engine/entries/filter.js';
import { designContext } from '../../src/context/design-context.js';
import { announceProvider } from '../../src/context/page.js';
import { PageWork } from '../../src/projects/page-work.js';
import type { WorkSource } from '../../src/projects/page-work.js';
import { DesignStore } from '../../src/store/design-store.js';
import type { Snapshot } from '../../src/store/design-store.js';
import { adoptEarlyProperty } from '../shared/element/early-property.js';
import { designContextStyles } from './design-context.styles.js';
import { LateAttributes } from './late-attributes.js';
import { PageDesign } from './page-design.js';
import { attributeName, designAttributes } from './read-attributes.js';
import { RESTRICTION_ATTRIBUTES } from './read-restrictions.js';

export type DesignChangeEvent = CustomEvent<{ design: Design; filter: Filter }>;
export type DesignErrorEvent = CustomEvent<{ error: DesignError; field: string; message: string }>;

export const CONTEXT_ATTRIBUTES = [
  ...designAttributes().map(attributeName),
  ...RESTRICTION_ATTRIBUTES,
  'src',
  'persist',
  'id',
];

/**
 * Holds one design for the elements inside it, and for those that name it with `for`.
 *
 * @tag design-context
 * @attr {string} fs - Sample rate, such as `360`, `48k` or `5.6448 MHz`.
 * @attr {string} method - The id of a design method, such as `butterworth`. Each of its parameters is an attribute too.
 * @attr {string} response - `lowpass`, `highpass`, `bandpass`, `bandstop`, or one for equiripple alone.
 * @attr {string} pass - Passband edge; two for a band filter.
 * @attr {string} stop - Stopband edge; two for a band filter.
 * @attr {string} ripple - Passband ripple in dB.
 * @attr {string} attenuation - Stopband attenuation in dB.
 * @attr {string} order - The degree of H(z). Without it, the lowest that meets the bands.
 * @attr {string} src - URL of a project file. The other attributes apply on top of it.
 * @attr {string} persist - Keep the reader's work across reloads. A value names it for the whole site.
 * @attr {boolean} readonly - Only the page can change the design, by attributes or `design`.
 * @attr {string} methods - The methods that H1 may use. Add `roots` to allow editing its roots.
 * @attr {string} max-order - The highest order of the whole cascade.
 * @attr {boolean} fixed-fs - Hold the sample rate that the page gives.
 * @attr {string} word-length - Use fixed point with this many bits, and hold it.
 * @attr {string} fraction-length - Hold the fraction length at this many bits.
 * @slot - The page's content. A `<script type="application/json">` child gives the design inline.
 * @csspart notice - A message about a share link or about kept work.
 * @fires {DesignChangeEvent} design-change - There is a new filter.
 * @fires {DesignErrorEvent} design-error - An edit, a file or a link was refused, or storage failed.
 */
export class DesignContext extends LitElement {
  static override styles = designContextStyles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...CONTEXT_ATTRIBUTES];
  }

  @state() private notices: Partial<Record<WorkSource, string>> = {};

  private readonly ownStore = new DesignStore();
  private readonly page = new PageDesign(this, this.ownStore);
  private readonly lateAttributes = new LateAttributes(
    this,
    (name) => this.page.attributeChanged(name),
    () => this.page.methodsChanged(),
  );
  private readonly work = new PageWork(
    () => this.store,
    (source, problem) => this.notify(source, problem),
  );
  private announced = this.ownStore.snapshot;
  private childWatcher?: MutationObserver;

  constructor() {
    super();
    new ContextProvider(this, { context: designContext, initialValue: this.ownStore });
    this.ownStore.subscribe((snapshot) => this.announce(snapshot));
  }

  /** The store, for undo, redo and edits that depend on the current design. */
  get store(): DesignStore {
    this.lateAttributes.catchUp();
    this.page.catchUp();
    return this.ownStore;
  }

  /** What was asked for. Setting it is one undo step; what is left out takes its default. */
  get design(): Design {
    return this.store.design;
  }

  set design(design: PartialDesign) {
    this.page.set(design, !this.hasUpdated && !this.isConnected);
  }

  /** The last good filter. */
  get filter(): Filter {
    return this.store.filter;
  }

  /** Resolves once `filter` matches `design`, and a share link or kept work has been opened. */
  get settled(): Promise<void> {
    return this.work.opening?.then(() => this.settled) ?? this.store.settled;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptEarlyProperty(this, 'design', (design) => this.page.set(design, true));
    this.childWatcher ??= new MutationObserver(() => this.page.childrenChanged());
    this.childWatcher.observe(this, { childList: true });
    this.page.childrenChanged();
    announceProvider(this);
    this.work.connect(this.getAttribute('persist'));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.childWatcher?.disconnect();
    this.work.disconnect();
    announceProvider(this);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const isLive = this.isConnected && this.childWatcher !== undefined;
    if (old === value) return;
    if (name === 'id') {
      if (isLive) announceProvider(this);
    } else if (name === 'persist') {
      if (isLive) this.work.connect(value);
    } else this.page.attributeChanged(name);
  }

  protected override render(): TemplateResult {
    const notices = Object.entries(this.notices).filter(([, text]) => text);
    return html`${notices.map(
        ([source, text]) =>
          html`<p class="notice" part="notice">
            <span role="alert">${text}</span>
            <button type="button" @click=${() => this.notify(source as WorkSource)}>Dismiss</button>
          </p>`,
      )}<slot></slot>`;
  }

  private notify(source: WorkSource, problem?: string): void {
    this.notices = { ...this.notices, [source]: problem };
    if (problem) this.fireError(new DesignError(source, problem));
  }

  private announce(snapshot: Snapshot): void {
    const before = this.announced;
    this.announced = snapshot;
    const { filter, error } = snapshot;
    if (filter !== before.filter) this.fire('design-change', { design: filter.design, filter });
    if (error && error !== before.error) this.fireError(error);
  }

  private fireError(error: DesignError): void {
    this.fire('design-error', { error, field: error.field, message: error.message });
  }

  private fire(type: string, detail: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'design-context': DesignContext;
  }
  interface HTMLElementEventMap {
    'design-change': DesignChangeEvent;
    'design-error': DesignErrorEvent;
  }
}
