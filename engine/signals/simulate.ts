import { createAnalyserSetup } from '../validation/analyser-schema.js';
import { FILE_SLOTS } from '../design/analyser.js';
import type { FileSlot } from '../design/analyser.js';
import { checkFilter } from '../filter/check-filter.js';
import type { Filter } from '../filter/types.js';
import { runSteps } from '../math/run-steps.js';
import { copyOf, toSamples } from '../math/samples.js';
import type { Samples, SamplesLike } from '../math/samples.js';
import { planSignal } from './plan-signal.js';
import { probeFilter } from './probe-filter.js';
import { filterSteps, generateSteps } from './run-block.js';
import type { Faults } from './signal-chain.js';

export interface Simulation extends Faults {
  readonly input: Samples;
  readonly output: Samples;
}

/**
 * Runs the generator and chain of `filter.design.analyser`, as `<signal-analyser>` does
 * in block mode. `files` holds the samples of the sources `data` and `audio`.
 * @throws RangeError when a sample is not finite, a chosen file is not given, or the chain asks
 * for zero phase or a steady start that is not possible.
 */
export function simulate(
  filter: Filter,
  files: Readonly<Partial<Record<FileSlot, SamplesLike>>> = {},
): Simulation {
  checkFilter(filter, 'simulate');
  if (Object.keys(files).some((key) => !FILE_SLOTS.includes(key as FileSlot))) {
    throw new TypeError('Give a recording as simulate(filter, { data: samples }).');
  }
  const { fs, analyser } = filter.design;
  const setup = createAnalyserSetup({ ...analyser, run: { ...analyser?.run, mode: 'block' } });
  const recordings = Object.fromEntries(
    Object.entries(files).map(([slot, given]) => [slot, copyOf(toSamples(given))]),
  );
  const plan = planSignal(setup, { fs, probe: probeFilter(filter), files: recordings });
  const missing = FILE_SLOTS.find((slot) => plan.generator.sources.includes(slot) && !files[slot]);
  if (missing) throw new RangeError(`The generator plays a file. Give it as { ${missing} }.`);
  const input = runSteps(generateSteps(plan.generator, fs, recordings, plan.length));
  const { output, faults } = runSteps(filterSteps(filter, setup.chain, input));
  return { input, output, ...faults };
}
