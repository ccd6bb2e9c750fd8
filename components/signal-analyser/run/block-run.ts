import type { Samples } from '../../../engine/entries/numbers.js';
import { filterSteps, generateSteps } from '../../../engine/entries/signals.js';
import type { Filtered, StreamFrame } from '../../../engine/entries/signals.js';
import type { Computation } from './computation.js';
import type { RunConfig } from './run-config.js';
import type { TaskList } from './task-list.js';

type FilteredFrame = Filtered & { readonly input: Samples };

function* filterFrame(
  { filter, setup }: RunConfig,
  input: Samples,
): Generator<number, FilteredFrame> {
  return { input, ...(yield* filterSteps(filter, setup.chain, input)) };
}

/** Block mode: filters one frame. An edit of the filter does not generate it again. */
export class BlockRun {
  private readonly inputs: Computation<Samples>;
  private readonly outputs: Computation<FilteredFrame>;

  constructor(tasks: TaskList) {
    this.inputs = tasks.addComputation('Generating…');
    this.outputs = tasks.addComputation('Filtering…');
  }

  get isCurrent(): boolean {
    return this.inputs.isCurrent && this.outputs.isCurrent;
  }

  frame(config: RunConfig): StreamFrame | undefined {
    const { plan, fs, recordings, generatorKey, chainKey, canFilter } = config;
    const input = this.inputs.get([generatorKey, plan.length], () =>
      generateSteps(plan.generator, fs, recordings, plan.length),
    );
    const filtered =
      input && canFilter
        ? this.outputs.get([input, chainKey], () => filterFrame(config, input))
        : this.outputs.clear();
    return input && { input, ...filtered, start: 0 };
  }

  clear(): void {
    this.inputs.clear();
    this.outputs.clear();
  }
}

/**
 * Generates and filters a signal apart from the one on screen. By default it plays the files to
 * their ends, whatever the frame length is.
 */
export function* wholeRun(
  config: RunConfig,
  length = config.plan.fileLength ?? config.plan.length,
): Generator<number, FilteredFrame> {
  const { plan, fs, recordings } = config;
  const input = yield* generateSteps(plan.generator, fs, recordings, length);
  return yield* filterFrame(config, input);
}
