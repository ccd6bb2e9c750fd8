import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isRoots, scriptOf } from '../../engine/entries/design.js';
import type {
  Design,
  DesignError,
  PartialDesign,
  ScriptStage,
} from '../../engine/entries/design.js';
import { PAGE } from '../../src/store/design-store.js';
import type { Author, DesignStore } from '../../src/store/design-store.js';
import { BackgroundTask } from '../shared/scheduling/background-task.js';

/** The script runs this long after the last key. */
const RUN_DELAY_MS = 300;
/** A pause this long ends the undo step. */
const STEP_PAUSE_MS = 2000;

type Values = ScriptStage['values'];

/**
 * The text in the editor. It differs from the design's script while it is typed, or if it fails.
 */
export class ScriptDraft implements ReactiveController {
  text = '';
  /** Why `text` did not run. */
  fault?: DesignError | undefined;

  /** The design's script at the last update, to notice when something else changes it. */
  private seen?: string | undefined;
  /** A text that the store has accepted, and will take back if it fails to build. */
  private awaited?: string | undefined;
  private readonly delayedRun: BackgroundTask<void>;
  /** Pending for as long as typing holds an undo step open. */
  private readonly stepEnd: BackgroundTask<void>;

  constructor(
    private readonly host: ReactiveControllerHost & Author,
    private readonly currentStore: () => DesignStore,
  ) {
    host.addController(this);
    this.delayedRun = new BackgroundTask(host, { delayMs: RUN_DELAY_MS });
    this.stepEnd = new BackgroundTask(host, { delayMs: STEP_PAUSE_MS });
  }

  get store(): DesignStore {
    return this.currentStore();
  }

  get isReadonly(): boolean {
    return Boolean(this.host.readonly || this.store.restrictions.readonly);
  }

  /** Hand-placed roots are replaced only on request, never by a key stroke. */
  get holdsRoots(): boolean {
    return isRoots(this.store.design.h2);
  }

  /** The values of the sliders that have been moved and that the script still has. */
  get values(): Values {
    const { design, filter } = this.store;
    const names = new Set(filter.script?.sliders.map(({ name }) => name));
    const entries = Object.entries(scriptOf(design)?.values ?? {});
    return Object.fromEntries(entries.filter(([name]) => names.has(name)));
  }

  hostUpdate(): void {
    const { design, error, pending } = this.store.snapshot;
    const script = scriptOf(design)?.script;
    const hasFailed = error !== undefined && this.awaited !== undefined && script !== this.awaited;
    if (hasFailed) {
      if (this.text === this.awaited) this.fault = error;
    } else if (script !== this.seen && (script !== undefined || !design.h2)) {
      this.show(script ?? '');
    }
    this.seen = script;
    if (hasFailed || !pending) this.awaited = undefined;
  }

  hostDisconnected(): void {
    this.finishTyping();
  }

  type(text: string): void {
    this.show(text, this.fault);
    if (this.holdsRoots) return;
    void this.stepEnd.run(() => this.finishTyping());
    void this.delayedRun.run(() => {
      this.store.beginGesture();
      this.submit(this.values);
    });
  }

  /** Runs what is still waiting, and ends the undo step. */
  finishTyping(): void {
    if (!this.stepEnd.isPending) return;
    if (this.delayedRun.isPending) this.submit(this.values);
    this.stepEnd.cancel();
    this.store.endGesture();
  }

  run(): void {
    this.submit(this.values);
    this.finishTyping();
  }

  /** Runs another script, with its sliders at their defaults unless `values` are given. */
  replace(text: string, values: Values = {}): void {
    this.finishTyping();
    this.text = text;
    this.submit(values);
  }

  /** Runs the page's own script. If nothing has been edited yet, it adds no undo step. */
  start(text: string): void {
    if (scriptOf(this.store.design)?.script === text) return;
    this.finishTyping();
    this.text = text;
    this.submit({}, PAGE);
  }

  /** Goes back to the design's script. */
  discard(): void {
    this.show(this.seen ?? '');
    this.store.clearError();
  }

  private show(text: string, fault?: DesignError): void {
    this.delayedRun.cancel();
    this.text = text;
    this.fault = fault;
    this.host.requestUpdate();
  }

  private submit(values: Values, author: Author = this.host): void {
    const { store, text: script } = this;
    const h2 = script.trim() ? { script, values } : null;
    const change = (design: Design): PartialDesign => ({ ...design, h2 });
    if (author === PAGE && !store.canUndo && !store.canRedo) store.load(change);
    else store.editAs(author, change);
    this.show(script, store.error);
    this.seen = scriptOf(store.design)?.script;
    if (!store.error) this.awaited = this.seen;
  }
}
