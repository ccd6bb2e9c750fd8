import { createDesign, DesignError } from '../../engine/entries/design.js';
import type { Design, PartialDesign, Progress } from '../../engine/entries/design.js';
import { breachOf, orderBreach } from '../../engine/entries/editing.js';
import type { Restrictions } from '../../engine/entries/editing.js';
import { realize, realizeWith, StageCache } from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';
import { BackgroundBuild } from './background-build.js';
import { forget, isSameDesign, record, startHistory, stepBack, stepForward } from './history.js';
import type { History } from './history.js';
import { isSlowToBuild } from './is-slow-to-build.js';
import { ViewState } from './view-state.js';

/** A new design, or a function from the current design to the next. */
export type Edit = PartialDesign | ((design: Design) => PartialDesign);

/** Who makes an edit: an element, or the page itself, which a read-only design still obeys. */
export type Author = object & {
  readonly readonly?: boolean;
  readonly isPage?: boolean;
};

export const PAGE: Author = { isPage: true };

export interface Snapshot {
  readonly design: Design;
  /** The last good filter. While `pending`, it is that of an earlier design. */
  readonly filter: Filter;
  /** Why the last edit was refused. The next good edit clears it. */
  readonly error: DesignError | undefined;
  /** A design is being loaded or built. */
  readonly pending: boolean;
  /** Pending, with no filter of this design to show meanwhile. */
  readonly loading: boolean;
  /** Present once a build has taken 200 ms. */
  readonly progress: Partial<Progress> | undefined;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

function givesSameFilter(x: Design, y: Design): boolean {
  const bare = (design: Design): Design => ({ ...design, notes: '', analyser: undefined });
  return isSameDesign(bare(x), bare(y));
}

/** One design, its filter and its undo history. It needs no DOM. */
export class DesignStore {
  /** @internal */
  readonly view = new ViewState();

  /** The stages that this store has built, and their roots. @internal */
  readonly cache = new StageCache();

  /** Who made the latest edit, and so should show its error. @internal */
  author?: Author | undefined;

  private limits: Restrictions = {};
  private lastGood = realize(createDesign());
  private history = startHistory(this.lastGood.design);
  /** The histories to go back to if builds fail, oldest first. The oldest ends in `lastGood`. */
  private fallbacks: History[] = [];
  private gestureStart?: History;
  private lastError?: DesignError;
  /** The promise that `load` was last given, until it settles or an edit replaces it. */
  private awaitedSource?: Promise<Edit>;
  private isLoading = false;
  private published?: Snapshot;
  /** The filters of the designs in the history, which make undo and redo instant. */
  private readonly builtFilters = new WeakMap<Design, Filter>();
  private readonly build = new BackgroundBuild(() => this.publish());
  private readonly expected = new Set<Promise<unknown>>();
  private readonly listeners = new Set<(snapshot: Snapshot) => void>();

  /** @throws DesignError if `design` is invalid. */
  constructor(design?: PartialDesign) {
    if (design && !this.replace(design)) throw this.lastError as DesignError;
  }

  get snapshot(): Snapshot {
    const pending = this.build.isRunning || this.awaitedSource !== undefined;
    return (this.published ??= Object.freeze({
      design: this.history.present,
      filter: this.lastGood,
      error: this.lastError,
      pending,
      loading: this.isLoading && pending,
      progress: this.build.progress,
      canUndo: this.history.past.length > 0 && !this.limits.readonly,
      canRedo: this.history.future.length > 0 && !this.limits.readonly,
    }));
  }

  /** What edits may not change. Setting them does not touch the current design. */
  get restrictions(): Restrictions {
    return this.limits;
  }

  set restrictions(restrictions: Restrictions) {
    if (JSON.stringify(restrictions) === JSON.stringify(this.limits)) return;
    this.limits = Object.freeze({ ...restrictions });
    this.publish();
  }

  get design(): Design {
    return this.snapshot.design;
  }

  get filter(): Filter {
    return this.snapshot.filter;
  }

  get error(): DesignError | undefined {
    return this.snapshot.error;
  }

  get canUndo(): boolean {
    return this.snapshot.canUndo;
  }

  get canRedo(): boolean {
    return this.snapshot.canRedo;
  }

  /** Resolves once `filter` matches `design`. It never rejects: see `error`. */
  get settled(): Promise<void> {
    if (this.expected.size > 0) return Promise.all(this.expected).then(() => this.settled);
    if (!this.snapshot.pending) return Promise.resolve();
    return new Promise((resolve) => {
      const unsubscribe = this.subscribe(({ pending }) => {
        if (pending) return;
        unsubscribe();
        resolve();
      });
    });
  }

  /** Makes `settled` wait for a part of the page that is about to edit the design. @internal */
  waitFor(work: Promise<unknown>): void {
    const drop = (): boolean => this.expected.delete(done);
    const done = work.then(drop, drop);
    this.expected.add(done);
  }

  /** Calls `listener` after every change. Returns the function that stops it. */
  subscribe(listener: (snapshot: Snapshot) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /**
   * Applies an edit as one undo step. An invalid one sets `error`, changes nothing else and returns
   * false. A slow design is accepted at once, and taken back if it then fails to build.
   */
  edit(change: Edit): boolean {
    return this.editAs(undefined, change);
  }

  /** @internal */
  editAs(author: Author | undefined, change: Edit): boolean {
    this.author = author;
    if (author?.readonly || (this.limits.readonly && !author?.isPage)) {
      this.refuse(new DesignError('', 'This design is read-only.'));
      return false;
    }
    return this.attempt(() => record(this.gestureStart ?? this.history, this.designAfter(change)));
  }

  /** Starts afresh from a design, without history. An edit made before it arrives wins over it. */
  load(source: Edit | Promise<Edit>): void {
    this.author = undefined;
    if (!(source instanceof Promise)) return void this.replace(source);
    this.awaitedSource = source;
    this.isLoading = true;
    this.publish();
    const arrive = (apply: () => void): void => {
      if (this.awaitedSource !== source) return;
      this.awaitedSource = undefined;
      apply();
    };
    source.then(
      (design) => arrive(() => this.replace(design)),
      (error: unknown) => arrive(() => this.refuse(error)),
    );
  }

  /** Until `endGesture`, all edits make one undo step. */
  beginGesture(): void {
    this.gestureStart ??= this.history;
  }

  endGesture(): void {
    this.gestureStart = undefined;
    this.view.set('isDragged', undefined);
  }

  /** Ends the gesture and takes its edits back. */
  cancelGesture(): void {
    const start = this.gestureStart;
    this.endGesture();
    if (start) this.attempt(() => start);
  }

  undo(): void {
    this.endGesture();
    if (this.canUndo) this.attempt(() => stepBack(this.history));
  }

  redo(): void {
    this.endGesture();
    if (this.canRedo) this.attempt(() => stepForward(this.history));
  }

  clearError(): void {
    if (!this.lastError) return;
    this.lastError = undefined;
    this.publish();
  }

  private designAfter(change: Edit): Design {
    return createDesign(typeof change === 'function' ? change(this.design) : change);
  }

  private replace(change: Edit): boolean {
    this.endGesture();
    return this.attempt(() => startHistory(this.designAfter(change)), true);
  }

  /** Moves to the history that `next` gives, or refuses it and returns false. */
  private attempt(next: () => History, isLoad = false): boolean {
    let history: History;
    let filter: Filter | undefined;
    try {
      history = next();
      const breach = breachOf(history.present, this.limits);
      if (breach) throw breach;
      filter = this.quickFilter(history.present);
      const excess = filter && orderBreach(filter.order, this.limits);
      if (excess) throw excess;
    } catch (error) {
      // Comparing names also recognises the errors of a second copy of the engine.
      if ((error as Error | undefined)?.name !== 'DesignError') throw error;
      this.refuse(error);
      return false;
    }
    const isBeingBuilt = this.build.isRunning && history.present === this.history.present;
    const isStillLoading = this.snapshot.loading;
    this.awaitedSource = this.lastError = undefined;
    if (filter) {
      this.settle(history, filter);
    } else if (!isBeingBuilt) {
      // The steps of a drag that were never shown are not worth returning to.
      if (!this.gestureStart || this.fallbacks.length === 0) this.fallbacks.push(this.history);
      this.isLoading = isLoad || isStillLoading;
      this.buildInBackground(history);
    }
    this.publish();
    return true;
  }

  /** The design's filter, unless it has to be built in the background. */
  private quickFilter(design: Design): Filter | undefined {
    const { lastGood, cache } = this;
    const known = design === lastGood.design ? lastGood : this.builtFilters.get(design);
    if (known) return known;
    if (givesSameFilter(design, lastGood.design)) return Object.freeze({ ...lastGood, design });
    return isSlowToBuild(design, cache, this.view.current.isDragged)
      ? undefined
      : realizeWith(design, cache);
  }

  private settle(history: History, filter: Filter): void {
    this.build.stop();
    this.builtFilters.set(filter.design, filter);
    this.cache.add(filter);
    this.history = history;
    this.lastGood = filter;
    this.fallbacks = [];
    this.isLoading = false;
  }

  private buildInBackground(history: History): void {
    const gesture = this.gestureStart;
    const failed = (error: unknown): void => {
      const previous = forget(this.fallbacks.pop() ?? history, history.present);
      if (this.fallbacks.length > 0) this.buildInBackground(previous);
      else this.settle(previous, this.lastGood);
      this.refuse(error);
    };
    this.history = history;
    this.build.start(this.cache.partlyBuilt(history.present), {
      failed,
      built: (filter) => {
        const excess = orderBreach(filter.order, this.limits);
        if (excess) return failed(excess);
        this.settle(history, filter);
        this.publish();
      },
      builtLate: (filter) => {
        this.cache.add(filter);
        // A drag asks for designs faster than they are built, so its curve shows the late ones.
        if (!gesture || gesture !== this.gestureStart || !this.build.isRunning) return;
        if (orderBreach(filter.order, this.limits)) return;
        this.lastGood = filter;
        this.fallbacks = [history];
        this.build.restartWait();
        this.publish();
      },
    });
  }

  private refuse(error: unknown): void {
    const { field = '', message = String(error) } = Object(error) as Partial<DesignError>;
    this.lastError =
      error instanceof DesignError ? error : new DesignError(field, message, Object(error));
    this.publish();
  }

  private publish(): void {
    this.published = undefined;
    for (const listener of [...this.listeners]) listener(this.snapshot);
  }
}
