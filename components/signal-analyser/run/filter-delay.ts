import { signalDelaySteps } from '../../../engine/entries/signals.js';
import type { StreamFrame } from '../../../engine/entries/signals.js';
import type { Computation } from './computation.js';
import type { RunConfig } from './run-config.js';
import type { TaskList } from './task-list.js';

/** Works out how far the input trace must move to line up with the output. */
export class FilterDelay {
  private readonly delay: Computation<number>;

  constructor(tasks: TaskList) {
    this.delay = tasks.addComputation('Aligning…');
  }

  /** In samples. It is 0 unless the traces are aligned by the filter's delay. */
  of(config: RunConfig, frame: StreamFrame | undefined): number {
    const { filter, setup, plan, chainKey, isZeroPhase } = config;
    if (setup.time.inputDelay !== 'auto' || isZeroPhase || !frame?.output?.re.length) {
      this.delay.clear();
      return 0;
    }
    const delay = this.delay.get([frame.input, chainKey], () =>
      signalDelaySteps(filter, setup.chain, frame.input, plan.isTransient),
    );
    return delay ?? 0;
  }
}
