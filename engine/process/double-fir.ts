import type { Complex } from '../math/complex.js';
import { CHUNK_LENGTH } from './kernel.js';
import type { Kernel } from './kernel.js';

const OUTPUTS_AT_ONCE = 6;

/**
 * A real FIR in double precision. The direct form adds the newest sample's product first and the
 * transposed form adds it last, which is their only difference.
 */
export class DoubleFir implements Kernel {
  readonly state: readonly Float64Array[];
  /** The taps in the order that they are added. */
  protected readonly taps: Float64Array;
  /**
   * Past samples and the chunk, in the order that they are added: newest first for the direct form.
   */
  protected readonly line: Float64Array;
  protected readonly sums = new Float64Array(CHUNK_LENGTH + OUTPUTS_AT_ONCE);

  constructor(
    taps: readonly number[],
    private readonly transposed: boolean,
  ) {
    const order = taps.length - 1;
    const historyAt = transposed ? 0 : CHUNK_LENGTH;
    this.taps = Float64Array.from(transposed ? taps.toReversed() : taps);
    this.line = new Float64Array(order + CHUNK_LENGTH + OUTPUTS_AT_ONCE);
    this.state = [this.line.subarray(historyAt, historyAt + order)];
  }

  settle({ re }: Complex): void {
    this.state[0].fill(re);
  }

  run(samples: Float64Array, count: number): void {
    const { line, sums } = this;
    const order = this.taps.length - 1;
    if (this.transposed) {
      for (let n = 0; n < count; n++) line[order + n] = samples[n];
      this.correlate(0, count);
      for (let n = 0; n < count; n++) samples[n] = sums[n];
      line.copyWithin(0, count, count + order);
    } else {
      const first = CHUNK_LENGTH - count;
      for (let n = 0; n < count; n++) line[first + n] = samples[count - 1 - n];
      this.correlate(first, count);
      for (let n = 0; n < count; n++) samples[count - 1 - n] = sums[n];
      line.copyWithin(CHUNK_LENGTH, first, first + order);
    }
  }

  /** Computes six outputs at once, so that each value loaded serves six independent sums. */
  protected correlate(first: number, count: number): void {
    const { taps, line, sums } = this;
    const { length } = taps;
    for (let n = 0; n < count; n += OUTPUTS_AT_ONCE) {
      const at = first + n;
      // prettier-ignore
      let x0 = line[at], x1 = line[at + 1], x2 = line[at + 2], x3 = line[at + 3], x4 = line[at + 4],
        y0 = 0, y1 = 0, y2 = 0, y3 = 0, y4 = 0, y5 = 0;
      for (let k = 0, next = at + 5; k < length; k++, next++) {
        const tap = taps[k];
        y0 += tap * x0;
        y1 += tap * (x0 = x1);
        y2 += tap * (x1 = x2);
        y3 += tap * (x2 = x3);
        y4 += tap * (x3 = x4);
        y5 += tap * (x4 = line[next]);
      }
      sums[n] = y0;
      sums[n + 1] = y1;
      sums[n + 2] = y2;
      sums[n + 3] = y3;
      sums[n + 4] = y4;
      sums[n + 5] = y5;
    }
  }
}
