import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { DesignStore } from '../../../src/store/design-store.js';

/** How a piece of work ended. It has neither member while the work is pending. */
export interface TaskState<Result> {
  readonly result?: Result;
  readonly error?: Error;
}

export interface WorkContext {
  /** Aborts when the work is no longer wanted. Whatever the work returns after that is ignored. */
  readonly signal: AbortSignal;
  /** Takes a fraction from 0 to 1. */
  readonly onProgress: (fraction: number | undefined) => void;
}

export type Work<Result> = (context: WorkContext) => Result | Promise<Result>;

export interface BackgroundTaskOptions {
  /** The wait before work starts, so that a quick run of requests starts only the last one. */
  readonly delayMs?: number;
  /**
   * What becomes of pending work when the host leaves the page. By default it is aborted, and
   * starts again when the host returns.
   */
  readonly onDisconnect?: 'restart' | 'cancel' | 'continue';
  /** Holds work back while this element is off screen, or a handle of this design is dragged. */
  readonly onlyWhenIdle?: { readonly element: Element; store(): DesignStore };
}

interface Job<Result> {
  readonly work: Work<Result>;
  readonly onEnd?: (state: TaskState<Result> | undefined) => void;
}

/**
 * An element's background or debounced work, one piece at a time: new work aborts the last. The
 * host is updated as the work advances and when it ends. Call `request` from a render for a value
 * that follows from some inputs, and `run` for work that an event starts.
 */
export class BackgroundTask<Result> implements ReactiveController {
  state: TaskState<Result> = {};
  /** The progress that the pending work last reported. */
  fraction?: number | undefined;

  private keys?: readonly unknown[] | undefined;
  private job?: Job<Result> | undefined;
  /** Present from the start of the job's delay until the job ends or is held back. */
  private attempt?: AbortController | undefined;
  private hasLeftPage = false;
  private isOnScreen = false;
  private observer?: IntersectionObserver;
  private unwatchDrag?: (() => void) | undefined;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly options: BackgroundTaskOptions = {},
  ) {
    host.addController(this);
  }

  /** Whether work is waiting or running. */
  get isPending(): boolean {
    return this.job !== undefined;
  }

  /** The state of the work for `keys`. It starts `work` unless they are the last call's keys. */
  request(keys: readonly unknown[], work: Work<Result>): TaskState<Result> {
    const last = this.keys;
    if (last?.length !== keys.length || keys.some((key, i) => !Object.is(key, last[i]))) {
      this.replace({ work }, keys);
    }
    return this.state;
  }

  /** Starts `work`. Resolves to how it ended, or to undefined if it was cancelled or replaced. */
  run(work: Work<Result>): Promise<TaskState<Result> | undefined> {
    this.host.requestUpdate();
    return new Promise((onEnd) => this.replace({ work, onEnd }));
  }

  /**
   * Drops pending work and the last state. It does not update the host, so a render may call it.
   */
  cancel(): void {
    this.replace(undefined);
  }

  hostConnected(): void {
    this.hasLeftPage = false;
    if (this.options.onlyWhenIdle) {
      this.observer = new IntersectionObserver((entries) => {
        this.isOnScreen = entries[entries.length - 1].isIntersecting;
        this.startOrHold();
      });
      this.observer.observe(this.options.onlyWhenIdle.element);
    }
    this.startOrHold();
  }

  hostDisconnected(): void {
    const { onDisconnect = 'restart' } = this.options;
    this.observer?.disconnect();
    this.isOnScreen = false;
    this.hasLeftPage = onDisconnect === 'restart';
    if (onDisconnect === 'cancel' && this.job) {
      this.cancel();
      this.host.requestUpdate();
    }
    this.startOrHold();
  }

  private replace(job: Job<Result> | undefined, keys?: readonly unknown[]): void {
    this.abort();
    this.job?.onEnd?.(undefined);
    this.job = job;
    this.keys = keys;
    this.state = {};
    this.startOrHold();
  }

  private abort(): void {
    this.attempt?.abort();
    this.attempt = this.fraction = undefined;
  }

  /** Starts the job if it may run now, and otherwise aborts it until it may. */
  private startOrHold(): void {
    const { job } = this;
    const { delayMs, onlyWhenIdle } = this.options;
    this.unwatchDrag?.();
    this.unwatchDrag = undefined;
    if (!job || this.hasLeftPage) return this.abort();
    if (onlyWhenIdle) {
      if (!this.isOnScreen) return this.abort();
      const { view } = onlyWhenIdle.store();
      this.unwatchDrag = view.subscribe((key) => key === 'isDragged' && this.startOrHold());
      if (view.current.isDragged) return this.abort();
    }
    if (this.attempt) return;
    const { signal } = (this.attempt = new AbortController());
    if (!delayMs) return void this.perform(job, signal);
    const timer = setTimeout(() => void this.perform(job, signal), delayMs);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  private async perform({ work, onEnd }: Job<Result>, signal: AbortSignal): Promise<void> {
    const onProgress = (fraction: number | undefined): void => {
      if (signal.aborted) return;
      this.fraction = fraction;
      this.host.requestUpdate();
    };
    let state: TaskState<Result>;
    try {
      state = { result: await work({ signal, onProgress }) };
    } catch (error) {
      state = { error: error as Error };
    }
    if (signal.aborted) return;
    this.unwatchDrag?.();
    this.job = this.attempt = this.fraction = this.unwatchDrag = undefined;
    this.state = state;
    onEnd?.(state);
    this.host.requestUpdate();
  }
}
