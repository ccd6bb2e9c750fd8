import { checkFilter } from '../filter/check-filter.js';
import type { Filter } from '../filter/types.js';
import { complex } from '../math/complex.js';
import { InPlaceProcessor } from './in-place-processor.js';
import { CHUNK_LENGTH } from './kernel.js';
import { SimdRunner } from './simd/simd-runner.js';

export interface ComplexSamples {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** A running filter. It keeps its state between calls, and block boundaries never change a bit. */
export interface Processor {
  /**
   * Filters real samples into a new array. In fixed point a sample is integer / 2^fractionLength.
   * @throws TypeError when the filter is complex.
   */
  process(samples: ArrayLike<number>): Float64Array;
  /**
   * The same, overwriting the samples. It allocates no output, which for a short filter can take
   * longer than the filtering. A Float32Array gets the results rounded.
   * @throws TypeError when the filter is complex.
   */
  processInPlace(samples: Float64Array | Float32Array): void;
  /** Filters complex samples into new arrays. Without `im` the input is real. */
  processComplex(re: ArrayLike<number>, im?: ArrayLike<number>): ComplexSamples;
  /** Returns to rest and clears the counts. */
  reset(): void;
  /**
   * Takes the steady state for a constant input of `level`, and clears the counts. A signal that
   * starts at that level then causes no start-up transient.
   * @throws RangeError when the level is not finite, or the filter has a pole at 0 Hz.
   */
  resetTo(level: number): void;
  /** Fixed-point overflows so far in each of `filter.sections`. */
  readonly overflows: readonly number[];
  /** Input samples so far that did not fit the fixed-point word. */
  readonly clippedInputs: number;
}

/** Runs a filter in the structure and arithmetic of its design. */
export function createProcessor(filter: Filter): Processor {
  checkFilter(filter, 'createProcessor');
  const running = new InPlaceProcessor(filter);
  const simd = new SimdRunner(running);
  const processInPlace = (samples: Float64Array | Float32Array): void => {
    if (running.complex) {
      throw new TypeError('This filter is complex, and so is its output. Use processComplex.');
    }
    // This checks the tag, because `instanceof` fails for an array that comes from another iframe.
    const kind: unknown = samples?.[Symbol.toStringTag];
    if (kind !== 'Float64Array' && kind !== 'Float32Array') {
      throw new TypeError('Give a Float64Array or Float32Array to overwrite, or use process.');
    }
    simd.run(samples, (part) => {
      if (kind === 'Float32Array') running.run(part);
      else runInChunks(running, part as Float64Array);
    });
  };
  return {
    process(samples: ArrayLike<number>): Float64Array {
      const output = copyOf(samples);
      processInPlace(output);
      return output;
    },
    processInPlace,
    processComplex(re: ArrayLike<number>, im?: ArrayLike<number>): ComplexSamples {
      const output = { re: copyOf(re), im: im ? copyOf(im) : new Float64Array(re.length) };
      if (output.im.length !== re.length) {
        throw new RangeError(
          `re and im must be equally long, not ${re.length} and ${output.im.length} samples.`,
        );
      }
      runInChunks(running, output.re, output.im);
      return output;
    },
    reset: (): void => running.reset(),
    resetTo(level: number): void {
      if (!Number.isFinite(level)) {
        throw new RangeError(`Give the level as a finite number, not ${String(level)}.`);
      }
      running.settle(complex(level));
      running.counts.fill(0);
    },
    get overflows(): number[] {
      return [...running.counts.subarray(0, -1)];
    },
    get clippedInputs(): number {
      return running.counts[filter.sections.length];
    },
  };
}

function runInChunks(running: InPlaceProcessor, re: Float64Array, im?: Float64Array): void {
  for (let start = 0; start < re.length; start += CHUNK_LENGTH) {
    const count = Math.min(CHUNK_LENGTH, re.length - start);
    running.runChunk(re.subarray(start), count, im?.subarray(start));
  }
}

function copyOf(samples: ArrayLike<number>): Float64Array {
  if (typeof samples !== 'object' || !Number.isInteger(samples?.length)) {
    throw new TypeError('Give the samples as an array of numbers, such as a Float64Array.');
  }
  return new Float64Array(samples);
}
