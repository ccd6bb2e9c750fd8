import type { FixedSection } from '../fixed/types.js';
import type { Complex } from '../math/complex.js';
import { equationsOf } from '../structures/equations.js';
import { padded } from './kernel.js';
import type { Kernel } from './kernel.js';
import { steadyValues } from './steady-state.js';
import { wrap } from './word-store.js';
import type { WordStore } from './word-store.js';

/**
 * The smallest shift that WideBiquad can take. Five products of 32-bit words, summed in a double,
 * are off by less than 2^14, which stays below half a step of the result from this shift on.
 */
export const MIN_WIDE_SHIFT = 16;

/** A real Direct Form I biquad whose accumulator holds every sum that the word can. */
export abstract class FixedBiquad implements Kernel {
  /** b0, b1, b2 and the feedback. */
  readonly coefficients: Float64Array;
  readonly delays = new Float64Array(4);
  readonly state = [this.delays];

  constructor(
    private readonly section: FixedSection,
    readonly word: WordStore,
  ) {
    this.coefficients = Float64Array.of(...padded(section.b, 3), ...padded(section.feedback, 2));
  }

  settle(level: Complex): void {
    const { section, word, delays } = this;
    const steady = steadyValues(equationsOf('df1', section), level, 2 ** word.shift);
    delays.fill(level.re, 0, 2).fill(word.steadyWord(steady.get('y')!.re), 2);
  }

  abstract run(samples: Float64Array, count: number): void;
}

/** For sums of up to 53 bits, which a double holds exactly. */
export class NarrowBiquad extends FixedBiquad {
  run(samples: Float64Array, count: number): void {
    const { coefficients: c, delays } = this;
    const { shift, limit, wraps, wordLength, overflows } = this.word;
    const step = 1 / ((1 << shift) >>> 0);
    // prettier-ignore
    const b0 = c[0] * step, b1 = c[1] * step, b2 = c[2] * step, f1 = c[3] * step, f2 = c[4] * step,
      offset = this.word.offset * step;
    // prettier-ignore
    let x1 = delays[0], x2 = delays[1], y1 = delays[2], y2 = delays[3];
    for (let n = 0; n < count; n++) {
      const x = samples[n];
      let y = Math.floor(offset + b0 * x + b1 * x1 + b2 * x2 + f2 * y2 + f1 * y1);
      if (y >= limit || y < -limit) {
        overflows[0]++;
        y = wraps ? wrap(y, wordLength) : y < 0 ? -limit : limit - 1;
      }
      x2 = x1;
      x1 = x;
      y2 = y1;
      samples[n] = y1 = y;
    }
    delays[0] = x1;
    delays[1] = x2;
    delays[2] = y1;
    delays[3] = y2;
  }
}

/** For longer sums: integer multiplication gives the bits shifted out, and a double the rest. */
export class WideBiquad extends FixedBiquad {
  run(samples: Float64Array, count: number): void {
    const { coefficients: c, delays } = this;
    const { shift, offset, limit, wraps, wordLength, overflows } = this.word;
    const { imul } = Math;
    const step = 1 / ((1 << shift) >>> 0);
    const mask = ~(-1 << shift);
    // prettier-ignore
    const b0 = c[0], b1 = c[1], b2 = c[2], f1 = c[3], f2 = c[4];
    // prettier-ignore
    let x1 = delays[0], x2 = delays[1], y1 = delays[2], y2 = delays[3];
    for (let n = 0; n < count; n++) {
      const x = samples[n];
      const estimate = offset + b0 * x + b1 * x1 + b2 * x2 + f2 * y2 + f1 * y1;
      const bits =
        (offset | 0) + imul(b0, x) + imul(b1, x1) + imul(b2, x2) + imul(f2, y2) + imul(f1, y1);
      let y = Math.floor((estimate - (bits & mask)) * step + 0.5);
      if (y >= limit || y < -limit) {
        overflows[0]++;
        y = wraps ? wrap(y, wordLength) : y < 0 ? -limit : limit - 1;
      }
      x2 = x1;
      x1 = x;
      y2 = y1;
      samples[n] = y1 = y;
    }
    delays[0] = x1;
    delays[1] = x2;
    delays[2] = y1;
    delays[3] = y2;
  }
}
