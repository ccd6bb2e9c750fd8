import { copyOf } from '../math/samples.js';
import type { Samples } from '../math/samples.js';

export const isValid = ({ re, im }: Samples, n: number): boolean =>
  Number.isFinite(re[n]) && (!im || Number.isFinite(im[n]));

const STEP_LENGTH = 1 << 16;

export function* countInvalidSteps(samples: Samples): Generator<number, number> {
  const { length } = samples.re;
  let count = 0;
  for (let start = 0; start < length; start += STEP_LENGTH) {
    count += countInvalid(samples, start, Math.min(start + STEP_LENGTH, length));
    yield start / length;
  }
  return count;
}

export function countInvalid(samples: Samples, start = 0, end = samples.re.length): number {
  let count = 0;
  for (let n = start; n < end; n++) if (!isValid(samples, n)) count++;
  return count;
}

/** Leaves out the samples that are not finite. Later samples move up, so their times change. */
export function removeInvalid(samples: Samples): Samples {
  const keep = (part: Float64Array): Float64Array => part.filter((_, n) => isValid(samples, n));
  return samples.im ? { re: keep(samples.re), im: keep(samples.im) } : { re: keep(samples.re) };
}

/** Bridges each gap with a straight line. A gap at either end repeats its one neighbour. */
export function interpolateInvalid(samples: Samples): Samples {
  const mended = copyOf(samples);
  const { length } = samples.re;
  const parts = mended.im ? [mended.re, mended.im] : [mended.re];
  for (let before = -1, after = 0; after <= length; after++) {
    if (after < length && !isValid(samples, after)) continue;
    for (let n = before + 1; n < after; n++) {
      for (const part of parts) {
        const [from, to] = [part[before] ?? part[after] ?? 0, part[after] ?? part[before] ?? 0];
        part[n] = from + ((to - from) * (n - before)) / (after - before);
      }
    }
    before = after;
  }
  return mended;
}
