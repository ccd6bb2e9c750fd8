import { usesRegisteredMethod } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import type { WorkerScript } from './executor.js';
import type { TaskInput, TaskName, TaskResult } from './protocol.js';
import { TaskClient } from './task-client.js';
import type { RunOptions } from './task-client.js';
import type { TASKS } from './tasks.js';

const IDLE_MS = 10_000;

const DESIGN_WORKER: WorkerScript = {
  start: () => new Worker(new URL('./design-worker.js', import.meta.url), { type: 'module' }),
  locate: () => new URL('./design-worker.js', import.meta.url),
};

// The tasks are large, and most pages never run one on their own thread.
const loadTasks = async (): Promise<typeof TASKS> => (await import('./tasks.js')).TASKS;

// The whole page shares one worker.
const workerClient = new TaskClient(loadTasks, DESIGN_WORKER, IDLE_MS);
const mainThreadClient = new TaskClient(loadTasks);

/** The worker has its own copy of the engine, which lacks the methods that the page registered. */
function needsPageMethod(input: unknown): boolean {
  const { design } = input as { design?: Pick<Design, 'h1'> };
  return design !== undefined && usesRegisteredMethod(design.h1);
}

/** Runs one of `TASKS`, off the main thread where that is possible. */
export function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  options: RunOptions<TaskResult<Name>> = {},
): Promise<TaskResult<Name>> {
  return (needsPageMethod(input) ? mainThreadClient : workerClient).run(name, input, options);
}
