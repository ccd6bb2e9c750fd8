import { html, LitElement, noChange, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Design, DesignError } from '../../../engine/entries/design.js';
import type { Restrictions } from '../../../engine/entries/editing.js';
import type { Filter } from '../../../engine/entries/filter.js';
import { DesignController } from '../../../src/context/design-controller.js';
import { PAGE } from '../../../src/store/design-store.js';
import type { DesignStore, Edit } from '../../../src/store/design-store.js';
import type { ViewKey } from '../../../src/store/view-state.js';
import { commandOf } from './command-keys.js';
import { controlStyles } from '../styles/controls.styles.js';
import { scheduleDrawing } from '../scheduling/frame-scheduler.js';
import { designProgress, message, progressBar } from '../controls/messages.js';
import { themeStyles } from '../styles/theme.styles.js';
import { VisibilityWatcher } from './visibility-watcher.js';

/** What every element that shows a design has in common. */
export abstract class DesignElement extends LitElement {
  static override styles: CSSResultGroup = [themeStyles, controlStyles];

  /** The id of a `<design-context>`. Without it, the nearest one is used, else the page's default. */
  @property() for?: string;
  /** Show the design without letting this element change it. */
  @property({ type: Boolean, reflect: true }) readonly = false;

  protected readonly context = new DesignController(this);
  /** The parts of the shared view that redraw this element. */
  protected readonly watchedView: readonly ViewKey[] = [];
  /** Whether drawing waits until the element is near the screen. Until then it is as tall as a chart. */
  protected readonly startsNearViewport: boolean = false;
  /** Whether drawing pauses while the element is hidden, as in a closed tab. */
  protected readonly pausesWhileHidden: boolean = true;
  private readonly visibility = new VisibilityWatcher(this);
  private hasDrawn = false;
  private unwatchView?: () => void;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.undoByKey(event));
  }

  protected get store(): DesignStore {
    return this.context.store;
  }

  protected get design(): Design {
    return this.context.design;
  }

  protected get filter(): Filter {
    return this.context.filter;
  }

  protected get isReadonly(): boolean {
    return this.readonly || this.store.restrictions.readonly === true;
  }

  /** What the page forbids this element to do. */
  protected get limits(): Restrictions {
    return { ...this.store.restrictions, readonly: this.isReadonly };
  }

  /** The store's error, unless another element caused it and so shows it. */
  protected get ownError(): DesignError | undefined {
    const { author, error } = this.store;
    return author === undefined || author === this || author === PAGE ? error : undefined;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unwatchView?.();
  }

  /** The element's content, once there is a design to show. */
  protected abstract renderDesign(): unknown;

  protected edit(change: Edit): boolean {
    return this.store.editAs(this, change);
  }

  /** For a field that shows its own refusal: returns the message, and leaves no error behind. */
  protected tryEdit(change: Edit): string | undefined {
    if (this.edit(change)) return undefined;
    const refusal = this.store.error?.message;
    this.store.clearError();
    return refusal;
  }

  protected renderError(): unknown {
    return this.ownError ? message('error', this.ownError.message) : nothing;
  }

  protected override scheduleUpdate(): Promise<void> | void {
    return scheduleDrawing(this, this.store, () => this.performUpdate());
  }

  protected override update(changed: PropertyValues): void {
    // The store may be another one than at the last update.
    this.unwatchView?.();
    if (this.isConnected && this.watchedView.length > 0) {
      this.unwatchView = this.store.view.subscribe((key) => {
        if (this.watchedView.includes(key)) this.requestUpdate();
      });
    }
    super.update(changed);
  }

  protected override render(): unknown {
    const { problem, snapshot } = this.context;
    if (this.hasDrawn && this.pausesWhileHidden && this.visibility.isHidden) return noChange;
    if (this.startsNearViewport && !this.visibility.hasComeNear)
      return html`<div class="chart-sized"></div>`;
    this.hasDrawn = true;
    if (!problem && !snapshot.loading) return this.renderDesign();
    const waiting = snapshot.progress ? designProgress(snapshot.progress) : progressBar('Loading…');
    // A short placeholder would bring every chart below it near the screen.
    const room = this.startsNearViewport ? 'chart-sized' : '';
    return html`<div class="placeholder ${room}" part="placeholder" role="status">
      ${problem ? message('info', problem) : waiting}
    </div>`;
  }

  private undoByKey(event: KeyboardEvent): void {
    const command = commandOf(event);
    if (this.isReadonly || (command !== 'undo' && command !== 'redo')) return;
    this.store[command]();
    event.preventDefault();
  }
}
