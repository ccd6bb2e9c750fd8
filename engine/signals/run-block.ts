import type { ChainSetup } from '../design/analyser.js';
import type { Filter } from '../filter/types.js';
import { createSamples, partOf } from '../math/samples.js';
import type { Samples } from '../math/samples.js';
import { CHUNK_LENGTH } from '../process/kernel.js';
import { SignalChain } from './signal-chain.js';
import type { Faults } from './signal-chain.js';
import { SignalGenerator } from './signal-generator.js';
import type { GeneratorPlan, Recordings } from './sources.js';

// These yield the fraction done after every chunk, so that the caller can pause or stop.

export interface Filtered {
  readonly output: Samples;
  readonly faults: Faults;
}

/** A file that is played alone and unchanged needs no copy. */
function plainFile(plan: GeneratorPlan, files: Recordings, length: number): Samples | undefined {
  const [slot, other] = plan.sources;
  if (other || plan.carrier.enabled || (slot !== 'data' && slot !== 'audio')) return undefined;
  const { amplitude, offset } = plan[slot];
  const file = files[slot];
  const covers = file && amplitude === 1 && offset + length <= file.re.length;
  return covers ? partOf(file, offset, offset + length) : undefined;
}

/** Generates `maxLength` samples, or fewer if a file stops sooner. */
export function* generateSteps(
  plan: GeneratorPlan,
  fs: number,
  files: Recordings,
  maxLength: number,
): Generator<number, Samples> {
  const generator = new SignalGenerator(plan, fs, files);
  const length = Math.min(maxLength, generator.end);
  const file = plainFile(plan, files, length);
  if (file) return file;
  const samples = createSamples(length, generator.complex);
  for (let start = 0; start < length; start += CHUNK_LENGTH) {
    const { re, im } = partOf(samples, start, start + CHUNK_LENGTH);
    generator.addTo(re, im);
    yield start / length;
  }
  return samples;
}

/** Runs the chain from rest. The output has an imaginary part only if some of it is not zero. */
export function* filterSteps(
  filter: Filter,
  setup: ChainSetup,
  input: Samples,
): Generator<number, Filtered> {
  const chain = new SignalChain(filter, setup, input.im !== undefined);
  const { length } = input.re;
  const output = createSamples(length, chain.complex);
  let isComplex = false;
  for (let start = 0; start < length; start += CHUNK_LENGTH) {
    const part = partOf(output, start, start + CHUNK_LENGTH);
    chain.run(partOf(input, start, start + CHUNK_LENGTH), part);
    isComplex ||= part.im?.some(Boolean) ?? false;
    yield start / length;
  }
  return { output: isComplex ? output : { re: output.re }, faults: chain.faults };
}
