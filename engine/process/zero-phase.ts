import { checkFilter } from '../filter/check-filter.js';
import type { Filter } from '../filter/types.js';
import { complex } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { runSteps } from '../math/run-steps.js';
import { copyOf, partOf, toSamples } from '../math/samples.js';
import type { Samples } from '../math/samples.js';
import { InPlaceProcessor } from './in-place-processor.js';
import { CHUNK_LENGTH } from './kernel.js';

const sampleAt = ({ re, im }: Samples, n: number): Complex => complex(re[n], im?.[n]);

/** The `length` samples that continue each end, by turning the signal half a turn about that end. */
function oddPadding({ re, im }: Samples, length: number): [before: Samples, after: Samples] {
  const last = re.length - 1;
  const before = (part: Float64Array): Float64Array =>
    Float64Array.from({ length }, (_, n) => 2 * part[0] - part[length - n]);
  const after = (part: Float64Array): Float64Array =>
    Float64Array.from({ length }, (_, n) => 2 * part[last] - part[last - 1 - n]);
  return [
    { re: before(re), im: im && before(im) },
    { re: after(re), im: im && after(im) },
  ];
}

/** Reverses time and conjugates, in place. Without the conjugate a complex filter keeps a phase. */
function reverse({ re, im }: Samples): void {
  re.reverse();
  if (!im) return;
  im.reverse();
  for (let n = 0; n < im.length; n++) im[n] = -im[n];
}

/**
 * Filters `samples` in place, forwards and then backwards, and yields the fraction done. For a
 * complex filter they need an imaginary part.
 * @param processor Runs `filter`. It counts the clipping and the overflows of both passes.
 * @throws RangeError when the filter is unstable, or there are too few samples.
 */
export function* zeroPhaseSteps(
  { order, stable }: Filter,
  processor: InPlaceProcessor,
  samples: Samples,
): Generator<number, void> {
  const { length } = samples.re;
  const padLength = 3 * (order + 1);
  if (!stable) {
    throw new RangeError(
      'Zero phase needs a stable filter. Move its poles inside the unit circle.',
    );
  }
  if (length <= padLength) {
    throw new RangeError(
      `Zero phase needs more than ${padLength} samples at order ${order}, and there are ${length}. Use a longer signal or a lower order.`,
    );
  }
  const [before, after] = oddPadding(samples, padLength);
  const chunks = [before, samples, after].flatMap((part) =>
    Array.from({ length: Math.ceil(part.re.length / CHUNK_LENGTH) }, (_, k) =>
      partOf(part, k * CHUNK_LENGTH, (k + 1) * CHUNK_LENGTH),
    ),
  );

  processor.settle(sampleAt(before, 0));
  for (const [done, chunk] of chunks.entries()) {
    processor.runChunk(chunk.re, chunk.re.length, chunk.im);
    yield done / chunks.length / 2;
  }
  for (const [done, chunk] of chunks.reverse().entries()) {
    reverse(chunk);
    if (done === 0) processor.settle(sampleAt(chunk, 0));
    processor.runChunk(chunk.re, chunk.re.length, chunk.im);
    reverse(chunk);
    yield (1 + done / chunks.length) / 2;
  }
}

/**
 * Filters a whole recording forwards and then backwards, as SciPy's `sosfiltfilt` does. The result
 * is a new array with no delay. The magnitude response is squared, so every level in dB doubles.
 * @throws RangeError when the filter is unstable, a sample is not finite, or there are no more
 * than 3·(order + 1) samples.
 * @throws TypeError when the filter or the samples are complex.
 */
export function filterZeroPhase(filter: Filter, samples: ArrayLike<number>): Float64Array {
  checkFilter(filter, 'filterZeroPhase');
  const processor = new InPlaceProcessor(filter);
  const output = copyOf(toSamples(samples));
  if (processor.complex || output.im) {
    throw new TypeError(
      'filterZeroPhase takes a real filter and real samples. For complex ones, use simulate with analyser.chain.zeroPhase.',
    );
  }
  runSteps(zeroPhaseSteps(filter, processor, output));
  return output.re;
}
