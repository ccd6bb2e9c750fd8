import { mainThreadExecutor, workerExecutor } from './executor.js';
import type { Executor, SendOptions, WorkerScript } from './executor.js';
import { unpackError } from './protocol.js';
import type { InputOf, Reply, Request, ResultOf, TaskTable } from './protocol.js';

/** An unwanted task may run this long, since restarting the worker costs about as much. */
const GRACE_MS = 150;
/** A task with `onLateResult` also runs on while requests come closer than this, as in a drag. */
const PAUSE_MS = 60;

export interface RunOptions<Result> extends SendOptions {
  /** Aborting rejects the promise at once and stops the work. */
  readonly signal?: AbortSignal;
  /** The user is waiting: go first, and interrupt a task that is not urgent. */
  readonly urgent?: boolean;
  readonly onProgress?: (progress: unknown) => void;
  /** Receives the result of an aborted task that ended before it could be stopped. */
  readonly onLateResult?: (result: Result) => void;
}

interface Job extends RunOptions<never> {
  readonly request: Request;
  readonly resolve: (result: never) => void;
  readonly reject: (error: unknown) => void;
}

/** Queues tasks for one worker. If there is none, or it fails, they run on the page's thread. */
export class TaskClient<Tasks extends TaskTable> {
  private queue: Job[] = [];
  private executor?: Executor | undefined;
  private isReady = false;
  private running?: { readonly job: Job; readonly since: number } | undefined;
  private timer?: ReturnType<typeof setTimeout>;

  /**
   * @param loadTasks Gives the page's thread the same table that the worker serves.
   * @param idleMs How long a worker with nothing to do is kept.
   */
  constructor(
    private readonly loadTasks: () => Promise<Tasks>,
    private script?: WorkerScript,
    private readonly idleMs = 0,
  ) {}

  run<Name extends keyof Tasks & string>(
    name: Name,
    input: InputOf<Tasks[Name]>,
    options: RunOptions<ResultOf<Tasks[Name]>> = {},
  ): Promise<ResultOf<Tasks[Name]>> {
    return new Promise((resolve, reject) => {
      const { signal } = options;
      signal?.throwIfAborted();
      signal?.addEventListener('abort', () => {
        reject(signal.reason as Error);
        // A replacement usually follows in the same turn.
        queueMicrotask(() => this.advance());
      });
      this.queue.push({ ...options, request: { name, input }, resolve, reject });
      this.advance();
    });
  }

  private advance(): void {
    clearTimeout(this.timer);
    const queue = (this.queue = this.queue.filter(({ signal }) => !signal?.aborted));
    const urgentJob = queue.find(({ urgent }) => urgent);
    if (this.running) {
      const { job, since } = this.running;
      if (job.signal?.aborted || (urgentJob && !job.urgent)) {
        const graceMs = since + GRACE_MS - performance.now();
        this.closeWorkerAfter(Math.max(graceMs, job.onLateResult ? PAUSE_MS : 0));
      }
    } else if (queue.length === 0) {
      this.closeWorkerAfter(this.idleMs);
    } else if (!this.executor) {
      this.executor = this.openExecutor();
    } else if (this.isReady) {
      const job = urgentJob ?? queue[0];
      queue.splice(queue.indexOf(job), 1);
      this.running = { job, since: performance.now() };
      this.executor.send(job.request, job);
    }
  }

  private openExecutor(): Executor {
    const onReply = (reply: Reply): void => this.receive(reply);
    const onBroken = (): void => {
      this.script = undefined;
      this.restart();
    };
    try {
      if (this.script) return workerExecutor(this.script, onReply, onBroken);
    } catch {
      this.script = undefined;
    }
    return mainThreadExecutor(this.loadTasks, onReply);
  }

  private closeWorkerAfter(delayMs: number): void {
    if (this.executor?.isWorker) this.timer = setTimeout(() => this.restart(), delayMs);
  }

  /** Closes the executor. A task that it was running goes back to the head of the queue. */
  private restart(): void {
    this.executor?.close();
    if (this.running) this.queue.unshift(this.running.job);
    this.executor = this.running = undefined;
    this.isReady = false;
    this.advance();
  }

  private receive(reply: Reply): void {
    const job = this.running?.job;
    if (reply.kind === 'progress') {
      if (!job?.signal?.aborted) job?.onProgress?.(reply.progress);
      return;
    }
    this.running = undefined;
    this.isReady = true;
    this.advance();
    if (reply.kind === 'result') {
      (job?.signal?.aborted ? job.onLateResult : job?.resolve)?.(reply.result as never);
    } else if (reply.kind === 'error') {
      job?.reject(unpackError(reply.error));
    }
  }
}
