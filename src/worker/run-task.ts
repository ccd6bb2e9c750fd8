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

export interface TaskOptions<Result> extends RunOptions<Result> {
  /** Run on the page's own thread, for work that needs code which only the page has. */
  readonly onMainThread?: boolean;
}

// Most pages never run a task on their own thread, and so never fetch a second copy of the tasks.
const loadTasks = async (): Promise<typeof TASKS> => (await import('./tasks.js')).TASKS;

// The whole page shares one worker.
const workerClient = new TaskClient(loadTasks, DESIGN_WORKER, IDLE_MS);
const mainThreadClient = new TaskClient(loadTasks);

/** Runs one of `TASKS`, off the main thread where that is possible. */
export function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  options: TaskOptions<TaskResult<Name>> = {},
): Promise<TaskResult<Name>> {
  return (options.onMainThread ? mainThreadClient : workerClient).run(name, input, options);
}
