import type { ChainSetup, FunctionName, PostFilterSetup } from '../design/analyser.js';
import type { Filter } from '../filter/types.js';
import type { Samples } from '../math/samples.js';
import { InPlaceProcessor } from '../process/in-place-processor.js';
import { CHUNK_LENGTH } from '../process/kernel.js';
import { analyticStage } from './analytic-stage.js';
import { createPostFilter } from './post-filter.js';
import { SAMPLE_FUNCTIONS } from './sample-functions.js';
import type { Stage } from './sample-functions.js';

/** What went wrong in a run so far. */
export interface Faults {
  readonly clippedInputs: number;
  readonly overflows: number;
  /** Output samples that are infinite or not a number. */
  readonly nonFinite: number;
}

/** The faults that a processor counts. */
export function arithmeticFaults(processor?: InPlaceProcessor): Omit<Faults, 'nonFinite'> {
  return {
    clippedInputs: processor?.counts.at(-1) ?? 0,
    overflows: processor?.counts.subarray(0, -1).reduce((sum, count) => sum + count, 0) ?? 0,
  };
}

/**
 * Input function → H1, H2, Heq → function → H3 → gain → output function. It keeps its state between
 * blocks and allocates nothing after the first. It runs forwards only, so it ignores `zeroPhase`.
 */
export class SignalChain {
  /** Whether the output can have an imaginary part. */
  complex: boolean;
  private readonly stages: Stage[] = [];
  private processor?: InPlaceProcessor;
  private readonly chunkRe = new Float64Array(CHUNK_LENGTH);
  private readonly chunkIm = new Float64Array(CHUNK_LENGTH);
  private nonFinite = 0;

  /** A filter or a setting that is not given is left out of the chain. */
  constructor(filter: Filter | undefined, setup: Partial<ChainSetup>, complexInput: boolean) {
    const { analytic = false, steadyStart = false } = setup;
    this.complex = complexInput;
    this.addFunction(setup.inputFunction);
    if (filter) this.addFilter(filter, analytic, steadyStart);
    this.addFunction(setup.middleFunction);
    if (setup.h3) this.addPostFilter(setup.h3, steadyStart);
    this.addGain(setup.gain);
    this.addFunction(setup.outputFunction);
  }

  get faults(): Faults {
    return { ...arithmeticFaults(this.processor), nonFinite: this.nonFinite };
  }

  /** `output` may be `input`. Without `output.im`, the imaginary part is dropped. */
  run(input: Samples, output: Samples, length = input.re.length): void {
    const { chunkRe: re, chunkIm: im } = this;
    for (let start = 0; start < length; start += CHUNK_LENGTH) {
      const count = Math.min(CHUNK_LENGTH, length - start);
      for (let n = 0; n < count; n++) {
        re[n] = input.re[start + n];
        im[n] = input.im ? input.im[start + n] : 0;
      }
      for (const stage of this.stages) stage(re, im, count);
      for (let n = 0; n < count; n++) {
        if (!Number.isFinite(re[n] + im[n])) this.nonFinite++;
        output.re[start + n] = re[n];
        if (output.im) output.im[start + n] = im[n];
      }
    }
  }

  private addFunction(name: FunctionName = 'none'): void {
    if (name === 'none') return;
    const { gives, run } = SAMPLE_FUNCTIONS[name];
    this.stages.push(run);
    if (gives !== 'same') this.complex = gives === 'complex';
  }

  private addFilter(filter: Filter, isAnalytic: boolean, steadyStart: boolean): void {
    const processor = (this.processor = new InPlaceProcessor(filter));
    const analytic = isAnalytic ? analyticStage(filter, processor, steadyStart) : undefined;
    const complex = (this.complex ||= analytic !== undefined || processor.complex);
    let mustSettle = steadyStart;
    const plain: Stage = (re, im, count) => {
      if (mustSettle) processor.settle({ re: re[0], im: im[0] });
      mustSettle = false;
      processor.runChunk(re, count, complex ? im : undefined);
    };
    this.stages.push(analytic ?? plain);
  }

  private addPostFilter(setup: PostFilterSetup, steadyStart: boolean): void {
    if (setup.kind === 'none') return;
    const real = createPostFilter(setup, steadyStart);
    const imaginary = this.complex ? createPostFilter(setup, steadyStart) : undefined;
    this.stages.push((re, im, count) => {
      real(re, count);
      imaginary?.(im, count);
    });
  }

  private addGain(gain = 1): void {
    if (gain === 1) return;
    this.stages.push((re, im, count) => {
      for (let n = 0; n < count; n++) {
        re[n] *= gain;
        im[n] *= gain;
      }
    });
  }
}
