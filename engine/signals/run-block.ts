import type { ChainSetup } from '../design/analyser.js';
import type { Filter } from '../filter/types.js';
import { createSamples, partOf } from '../math/samples.js';
import type { Samples } from '../math/samples.js';
import { InPlaceProcessor } from '../process/in-place-processor.js';
import { CHUNK_LENGTH } from '../process/kernel.js';
import { zeroPhaseSteps } from '../process/zero-phase.js';
import { canBeAnalytic } from './analytic-stage.js';
import { arithmeticFaults, SignalChain } from './signal-chain.js';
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

/** The output, which may be the input itself, keeps an imaginary part only if that is not zero. */
function* chainSteps(
  chain: SignalChain,
  input: Samples,
  output = createSamples(input.re.length, chain.complex),
): Generator<number, Filtered> {
  const { length } = input.re;
  let isComplex = false;
  for (let start = 0; start < length; start += CHUNK_LENGTH) {
    const part = partOf(output, start, start + CHUNK_LENGTH);
    chain.run(partOf(input, start, start + CHUNK_LENGTH), part);
    isComplex ||= part.im?.some(Boolean) ?? false;
    yield start / length;
  }
  return { output: isComplex ? output : { re: output.re }, faults: chain.faults };
}

/** The samples that reach the filter. Without an input function they are `input` itself. */
export function* inputFunctionSteps(
  { inputFunction }: ChainSetup,
  input: Samples,
): Generator<number, Samples> {
  if (inputFunction === 'none') return input;
  const chain = new SignalChain(undefined, { inputFunction }, input.im !== undefined);
  return (yield* chainSteps(chain, input)).output;
}

/** Reports the progress of `steps` as the part from `from` to `to` of a longer job. */
function* asPart<Result>(
  from: number,
  to: number,
  steps: Generator<number, Result>,
): Generator<number, Result> {
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield from + (to - from) * step.value;
  return step.value;
}

/** Runs the filter both ways, between the parts of the chain before and after it. */
function* zeroPhaseChainSteps(
  filter: Filter,
  { inputFunction, ...rest }: ChainSetup,
  input: Samples,
): Generator<number, Filtered> {
  if (rest.analytic && canBeAnalytic(filter)) {
    throw new RangeError(
      'Zero phase would undo the 90° shift that the analytic signal needs. Turn one of them off.',
    );
  }
  const processor = new InPlaceProcessor(filter);
  const before = new SignalChain(undefined, { inputFunction }, input.im !== undefined);
  const isComplex = before.complex || processor.complex;
  const after = new SignalChain(undefined, { ...rest, steadyStart: true }, isComplex);
  const buffer = createSamples(input.re.length, isComplex || after.complex);
  const samples = isComplex ? buffer : { re: buffer.re };
  yield* asPart(0, 0.1, chainSteps(before, input, samples));
  yield* asPart(0.1, 0.9, zeroPhaseSteps(filter, processor, samples));
  const { output, faults } = yield* asPart(0.9, 1, chainSteps(after, samples, buffer));
  return { output, faults: { ...faults, ...arithmeticFaults(processor) } };
}

/**
 * Runs the chain over a whole signal.
 * @throws RangeError when zero phase or a steady start is asked for, and is not possible.
 */
export function* filterSteps(
  filter: Filter,
  setup: ChainSetup,
  input: Samples,
): Generator<number, Filtered> {
  if (setup.zeroPhase) return yield* zeroPhaseChainSteps(filter, setup, input);
  return yield* chainSteps(new SignalChain(filter, setup, input.im !== undefined), input);
}
