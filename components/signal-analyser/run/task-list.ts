import type { ReactiveControllerHost } from 'lit';
import { runInSlices } from '../../../src/worker/run-in-slices.js';
import { BackgroundTask } from '../../shared/scheduling/background-task.js';
import { Computation } from './computation.js';
import type { Steps } from './computation.js';

type TaskStatus = Pick<BackgroundTask<unknown>, 'isPending' | 'fraction' | 'state'>;

/** The background tasks that work on an analyser's samples. They share one progress bar. */
export class TaskList {
  private readonly labels = new Map<TaskStatus, string>();

  constructor(private readonly host: ReactiveControllerHost) {}

  get isBusy(): boolean {
    return [...this.labels.keys()].some(({ isPending }) => isPending);
  }

  /** The first task that has lasted long enough to report progress. */
  get progress(): { label: string; fraction: number } | undefined {
    for (const [{ fraction }, label] of this.labels) {
      if (fraction !== undefined) return { label, fraction };
    }
    return undefined;
  }

  /** Why a computation failed, as it may when memory runs out. */
  get error(): Error | undefined {
    return [...this.labels.keys()].find(({ state }) => state.error)?.state.error;
  }

  addComputation<Result>(label: string): Computation<Result> {
    const task = new BackgroundTask<void>(this.host);
    this.labels.set(task, label);
    return new Computation(task);
  }

  /** Runs work that nothing supersedes, such as saving, as a task of its own. */
  async run<Result>(label: string, steps: Steps<Result>): Promise<Result> {
    const task = new BackgroundTask<Result>(this.host, { onDisconnect: 'continue' });
    this.labels.set(task, label);
    const state = await task.run((context) => runInSlices(steps, context));
    this.labels.delete(task);
    this.host.removeController(task);
    if (state?.error) throw state.error;
    return state?.result as Result;
  }
}
