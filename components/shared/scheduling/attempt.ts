import { DesignError } from '../../../engine/entries/design.js';
import type { TaskState } from './background-task.js';

/**
 * Does quick work at once, and reports it as a BackgroundTask would. It catches the engine's
 * refusals: a DesignError, or the RangeError of roots that cannot be found.
 */
export function attempt<Result>(work: () => Result): TaskState<Result> {
  try {
    return { result: work() };
  } catch (error) {
    if (error instanceof DesignError || error instanceof RangeError) return { error };
    throw error;
  }
}
