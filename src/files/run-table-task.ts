import type { ImportOptions, Steps } from '../../engine/entries/files.js';
import type { WorkerScript } from '../worker/executor.js';
import type { ResultOf } from '../worker/protocol.js';
import { runInSlices } from '../worker/run-in-slices.js';
import { TaskClient } from '../worker/task-client.js';
import { TABLE_TASKS } from './table-tasks.js';

type TableTaskName = keyof typeof TABLE_TASKS;

const TABLE_WORKER: WorkerScript = {
  start: () => new Worker(new URL('./table-worker.js', import.meta.url), { type: 'module' }),
  locate: () => new URL('./table-worker.js', import.meta.url),
};

/** A smaller file is read before a worker would have started. Workbooks are compressed. */
const WORKER_FROM_BYTES: Readonly<Record<TableTaskName, number>> = {
  table: 1e6,
  workbook: 3e4,
  sheets: 3e4,
};
const COPY_STEP_BYTES = 1 << 21;

export interface ReadControl {
  readonly signal: AbortSignal;
  /** Receives the fraction done, from 0 to 1. */
  readonly onProgress: (fraction: number) => void;
}

function* copySteps(bytes: Uint8Array): Steps<Uint8Array<ArrayBuffer>> {
  const copy = new Uint8Array(bytes.length);
  for (let start = 0; start < bytes.length; start += COPY_STEP_BYTES) {
    copy.set(bytes.subarray(start, start + COPY_STEP_BYTES), start);
    yield 0;
  }
  return copy;
}

/**
 * Reads a table or a workbook. A large one gets a worker of its own, since in the design worker
 * every edit of the design would interrupt it.
 */
export async function runTableTask<Name extends TableTaskName>(
  name: Name,
  bytes: Uint8Array,
  options: ImportOptions,
  { signal, onProgress }: ReadControl,
): Promise<ResultOf<(typeof TABLE_TASKS)[Name]>> {
  const isLarge = bytes.length >= WORKER_FROM_BYTES[name];
  const copy = isLarge ? await runInSlices(copySteps(bytes), { signal }) : undefined;
  const client = new TaskClient(async () => TABLE_TASKS, isLarge ? TABLE_WORKER : undefined);
  const input = { bytes, options };
  return client.run(name, input, {
    signal,
    onProgress: (fraction) => onProgress(fraction as number),
    workerCopy: copy && { input: { ...input, bytes: copy }, buffers: [copy.buffer] },
  });
}
