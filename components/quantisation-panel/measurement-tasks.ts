import type { ReactiveControllerHost } from 'lit';
import type { Design } from '../../engine/entries/design.js';
import type { DesignStore } from '../../src/store/design-store.js';
import type { TaskInput, TaskName, TaskResult } from '../../src/worker/protocol.js';
import { runTask } from '../../src/worker/run-task.js';
import { BackgroundTask } from '../shared/scheduling/background-task.js';
import type { TaskState } from '../shared/scheduling/background-task.js';
import { memo } from '../shared/scheduling/memo.js';

/** The design must stay unchanged this long, so that a run of edits starts no work. */
const DELAY_MS = 200;

/** The panel's measurements, made in the worker. They are kept until the design changes. */
export class MeasurementTasks {
  private readonly tasks = new Map<string, BackgroundTask<unknown>>();
  private designKey?: string | undefined;
  /** The notes and the analyser's set-up have no effect on a measurement. */
  private readonly keyOf = memo((design: Design) =>
    JSON.stringify({ ...design, notes: undefined, analyser: undefined }),
  );

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly store: () => DesignStore,
  ) {}

  /** Call it before `read` in each update. Nothing is measured while a design is being built. */
  dropOutdated(): void {
    const { design, pending } = this.store().snapshot;
    const key = pending ? undefined : this.keyOf(design);
    if (key !== this.designKey) this.tasks.forEach((task) => task.cancel());
    this.designKey = key;
  }

  /** Starts the measurement if need be. `variant` tells apart inputs that differ for one design. */
  read<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    variant = '',
  ): TaskState<TaskResult<Name>> {
    if (!this.designKey) return {};
    const task = this.taskFor(`${name} ${variant}`) as BackgroundTask<TaskResult<Name>>;
    return task.request([this.designKey], ({ signal }) => runTask(name, input, { signal }));
  }

  private taskFor(id: string): BackgroundTask<unknown> {
    const { host: element, store, tasks } = this;
    const options = { delayMs: DELAY_MS, onlyWhenIdle: { element, store } };
    const task = tasks.get(id) ?? new BackgroundTask(element, options);
    tasks.set(id, task);
    return task;
  }
}
