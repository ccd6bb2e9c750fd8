import { packError } from './protocol.js';
import type { Reply, Request, TaskTable } from './protocol.js';
import { perform } from './serve.js';

export interface WorkerScript {
  /** `new Worker(new URL(…), { type: 'module' })`, which bundlers must see written out. */
  start(): Worker;
  /** The same URL, for a script on another origin. */
  locate(): URL;
}

export interface SendOptions {
  readonly signal?: AbortSignal;
  /**
   * A copy of a large input, whose buffers are moved to the worker instead of being cloned. The
   * input itself stays whole, in case the task has to run on the page's thread after all.
   */
  readonly workerCopy?: { readonly input: unknown; readonly buffers: ArrayBuffer[] } | undefined;
}

/** A thread that runs one request at a time, from its `ready` reply on. */
export interface Executor {
  /** Whether `close` can end a request that has begun. */
  readonly isWorker: boolean;
  send(request: Request, options: SendOptions): void;
  close(): void;
}

export function mainThreadExecutor(
  loadTasks: () => Promise<TaskTable>,
  onReply: (reply: Reply) => void,
): Executor {
  // The timers let the page paint first, and let an edit that follows at once replace this one.
  let timer = setTimeout(() => onReply({ kind: 'ready' }));
  return {
    isWorker: false,
    send: (request, { signal }) => {
      timer = setTimeout(() => {
        loadTasks().then(
          (tasks) => perform(tasks, request, onReply, signal),
          (error: unknown) => onReply({ kind: 'error', error: packError(error) }),
        );
      });
    },
    close: () => clearTimeout(timer),
  };
}

function startWorker(script: WorkerScript): Worker {
  try {
    return script.start();
  } catch {
    // A worker's script must be of the page's origin, but a Blob may import it from anywhere.
    const source = `import ${JSON.stringify(script.locate().href)};`;
    const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    try {
      return new Worker(url, { type: 'module' });
    } finally {
      URL.revokeObjectURL(url);
    }
  }
}

/**
 * @param onBroken Called when the worker does not load, or crashes.
 * @throws Where workers are missing or forbidden.
 */
export function workerExecutor(
  script: WorkerScript,
  onReply: (reply: Reply) => void,
  onBroken: () => void,
): Executor {
  const worker = startWorker(script);
  worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
  worker.onerror = (event) => {
    event.preventDefault();
    onBroken();
  };
  return {
    isWorker: true,
    send: ({ name, input }, { workerCopy }) =>
      worker.postMessage({ name, input: workerCopy?.input ?? input }, workerCopy?.buffers ?? []),
    close: () => {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    },
  };
}
