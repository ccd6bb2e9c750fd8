import type { Progress } from '../../engine/entries/design.js';
import { deepFreeze } from '../../engine/entries/filter.js';
import type { Filter, PartlyBuilt } from '../../engine/entries/filter.js';
import { runTask } from '../worker/run-task.js';

/** Work that ends sooner shows no progress, which would only flicker. */
const PROGRESS_DELAY_MS = 200;

export interface BuildListener {
  built(filter: Filter): void;
  /** A build that was superseded, but ended before it could be stopped. */
  builtLate(filter: Filter): void;
  failed(error: unknown): void;
}

/** Builds one design at a time off the main thread. Starting another drops the one before. */
export class BackgroundBuild {
  private running?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;
  private isOverdue = false;
  private latest?: Progress;

  constructor(private readonly onProgress: () => void) {}

  get isRunning(): boolean {
    return this.running !== undefined;
  }

  /** Present once the wait is long enough to show. It is empty until the designer reports. */
  get progress(): Partial<Progress> | undefined {
    return this.isOverdue ? (this.latest ?? {}) : undefined;
  }

  start(request: PartlyBuilt, listener: BuildListener): void {
    this.running?.abort();
    const { signal } = (this.running = new AbortController());
    if (this.timer === undefined) this.restartWait();
    this.latest = undefined;

    // The worker returns a copy of the design, but the store tells designs apart by identity.
    const adopt = (filter: Filter): Filter => deepFreeze({ ...filter, design: request.design });
    const finish = (report: () => void): void => {
      if (signal.aborted) return;
      this.stop();
      report();
    };
    runTask('buildFilter', request, {
      signal,
      urgent: true,
      onProgress: (progress) => {
        this.latest = progress as Progress;
        if (this.isOverdue) this.onProgress();
      },
      onLateResult: (filter) => listener.builtLate(adopt(filter)),
    }).then(
      (filter) => finish(() => listener.built(adopt(filter))),
      (error: unknown) => finish(() => listener.failed(error)),
    );
  }

  /** Counts the wait from now, because the user has just been shown something new. */
  restartWait(): void {
    clearTimeout(this.timer);
    this.isOverdue = false;
    this.timer = setTimeout(() => {
      this.isOverdue = true;
      this.onProgress();
    }, PROGRESS_DELAY_MS);
  }

  stop(): void {
    this.running?.abort();
    clearTimeout(this.timer);
    this.running = this.timer = undefined;
    this.isOverdue = false;
  }
}
