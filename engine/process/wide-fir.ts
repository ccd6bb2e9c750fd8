import type { FixedSection } from '../fixed/types.js';
import { complex } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { DoubleFir } from './double-fir.js';
import { CHUNK_LENGTH } from './kernel.js';
import type { Kernel } from './kernel.js';
import { wrap } from './word-store.js';
import type { WordStore } from './word-store.js';

const HALF_BITS = 16;
const HALF = 2 ** HALF_BITS;

/** Whether sums of half words stay below 2^52, and the shift drops all of the lower half. */
export function suitsWideFir({ b }: FixedSection, { shift }: WordStore): boolean {
  return shift >= HALF_BITS && b.reduce((sum, tap) => sum + Math.abs(tap), 0) * HALF <= 2 ** 52;
}

/** A real fixed-point FIR whose sums a double cannot hold: it filters each half of the words. */
export class WideFir implements Kernel {
  readonly state: Kernel['state'];
  private readonly upper: DoubleFir;
  private readonly lower: DoubleFir;
  private readonly lows = new Float64Array(CHUNK_LENGTH);

  constructor(
    { b }: FixedSection,
    private readonly word: WordStore,
  ) {
    this.upper = new DoubleFir(b, true);
    this.lower = new DoubleFir(b, true);
    this.state = [...this.upper.state, ...this.lower.state];
  }

  settle({ re }: Complex): void {
    this.upper.settle(complex(re >> HALF_BITS));
    this.lower.settle(complex(re & (HALF - 1)));
  }

  run(samples: Float64Array, count: number): void {
    const { lows } = this;
    const { shift, offset, limit, wraps, wordLength, overflows } = this.word;
    const step = 1 / (1 << (shift - HALF_BITS));
    for (let n = 0; n < count; n++) {
      lows[n] = samples[n] & (HALF - 1);
      samples[n] >>= HALF_BITS;
    }
    this.upper.run(samples, count);
    this.lower.run(lows, count);
    for (let n = 0; n < count; n++) {
      let y = Math.floor((samples[n] + Math.floor((lows[n] + offset) / HALF)) * step);
      if (y >= limit || y < -limit) {
        overflows[0]++;
        y = wraps ? wrap(y, wordLength) : y < 0 ? -limit : limit - 1;
      }
      samples[n] = y;
    }
  }
}
