import { complex } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { DoubleFir } from './double-fir.js';

const { fround } = Math;

/** A real FIR that rounds its input, every product and every sum to single precision. */
export class SingleFir extends DoubleFir {
  override settle({ re }: Complex): void {
    super.settle(complex(fround(re)));
  }

  override run(samples: Float64Array, count: number): void {
    for (let n = 0; n < count; n++) samples[n] = fround(samples[n]);
    super.run(samples, count);
  }

  /** Computes four outputs at once, so that the CPU overlaps their slow roundings. */
  protected override correlate(first: number, count: number): void {
    const { taps, line, sums } = this;
    const { length } = taps;
    for (let n = 0; n < count; n += 4) {
      const at = first + n;
      // prettier-ignore
      let x0 = line[at], x1 = line[at + 1], x2 = line[at + 2], y0 = 0, y1 = 0, y2 = 0, y3 = 0;
      for (let k = 0, next = at + 3; k < length; k++, next++) {
        const tap = taps[k];
        y0 = fround(y0 + fround(tap * x0));
        y1 = fround(y1 + fround(tap * (x0 = x1)));
        y2 = fround(y2 + fround(tap * (x1 = x2)));
        y3 = fround(y3 + fround(tap * (x2 = line[next])));
      }
      sums[n] = y0;
      sums[n + 1] = y1;
      sums[n + 2] = y2;
      sums[n + 3] = y3;
    }
  }
}
