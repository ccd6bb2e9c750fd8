import { packError } from './protocol.js';
import type { Reply, Request, TaskTable } from './protocol.js';

const PROGRESS_INTERVAL_MS = 50;

/** Runs a task on the calling thread. The last reply is its result or its error. */
export async function perform(
  tasks: TaskTable,
  { name, input }: Request,
  reply: (message: Reply) => void,
  signal?: AbortSignal,
): Promise<void> {
  let reportedAt = performance.now();
  const report = (progress: unknown): void => {
    if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = performance.now();
    reply({ kind: 'progress', progress });
  };
  let last: Reply;
  try {
    last = { kind: 'result', result: await tasks[name](input as never, report, signal) };
  } catch (error) {
    last = { kind: 'error', error: packError(error) };
  }
  reply(last);
}

function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return value && typeof value === 'object' ? Object.values(value).flatMap(buffersIn) : [];
}

/**
 * Makes this worker answer the page's requests. With `transfer`, the typed arrays of a result are
 * moved to the page instead of copied, so the tasks must keep none of them.
 */
export function serve(tasks: TaskTable, { transfer = false } = {}): void {
  const reply = (message: Reply): void =>
    postMessage(message, { transfer: transfer ? [...new Set(buffersIn(message))] : [] });
  addEventListener('message', ({ data }: MessageEvent<Request>) => {
    // A result that cannot be posted must reach the page as a failure of the worker.
    perform(tasks, data, reply).catch((error: unknown) => reportError(error));
  });
  reply({ kind: 'ready' });
}
