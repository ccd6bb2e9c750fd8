import { runInSlices } from '../../../src/worker/run-in-slices.js';
import type { BackgroundTask } from '../../shared/scheduling/background-task.js';

export type Steps<Result> = Generator<number, Result>;

/**
 * A value that a render computes from some inputs. Quick work ends within that render. Longer work
 * goes on as a background task, and the last result stays on screen meanwhile.
 */
export class Computation<Result> {
  private keys?: readonly unknown[] | undefined;
  private result?: Result | undefined;
  private hasEnded = true;

  constructor(private readonly task: BackgroundTask<void>) {}

  /** Whether the result belongs to the latest keys. */
  get isCurrent(): boolean {
    return this.hasEnded;
  }

  /** The result for `keys` or, until that is ready, the one before it. */
  get(keys: readonly unknown[], compute: () => Steps<Result>): Result | undefined {
    if (this.keys?.every((key, index) => Object.is(key, keys[index]))) return this.result;
    this.keys = keys;
    this.hasEnded = false;
    this.task.request(keys, (context) => runInSlices(this.keepResult(compute), context));
    // This render already has the result, so the task need not ask for another render.
    if (this.isCurrent && this.result !== undefined) this.task.cancel();
    return this.result;
  }

  clear(): undefined {
    this.task.cancel();
    this.keys = this.result = undefined;
    this.hasEnded = true;
    return undefined;
  }

  /** Stores the result in the last step itself, since a promise would bring it after the render. */
  private *keepResult(compute: () => Steps<Result>): Steps<void> {
    let result: Result | undefined;
    try {
      result = yield* compute();
    } finally {
      this.result = result;
      this.hasEnded = true;
    }
  }
}
