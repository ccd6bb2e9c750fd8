import type { Complex } from '../math/complex.js';
import { CHUNK_LENGTH } from './kernel.js';
import type { Kernel } from './kernel.js';
import { ScrambledFft } from './scrambled-fft.js';
import { SpectralFir } from './spectral-fir.js';

/** From this length on, transforms are much faster than summing tap by tap. */
export const MIN_PARTITIONED_TAPS = 256;
const OUTPUTS_AT_ONCE = 4;
/** Zeros before a frame, so that its sums need not stop exactly at its first sample. */
const LEAD = 2 * OUTPUTS_AT_ONCE;

/** Each sample costs about `size` operations in its frame, and 8·taps/size in the spectra. */
const frameSizeFor = (tapCount: number): number => (tapCount <= 2048 ? 64 : 256);

/**
 * A long real FIR in double precision, without latency. The signal is cut into frames, counted
 * from its first sample so that the caller's blocks change nothing. Samples of the current frame
 * are summed directly, and earlier frames through their spectra.
 *
 * The transforms are right-angle convolutions (Crandall and Fagin, "Discrete weighted transforms
 * and large-integer arithmetic", 1994): weighting by e^(jπn/2N) makes a complex transform of length
 * N do the work of a real one of length 2N.
 */
export class PartitionedFir implements Kernel {
  readonly state: readonly (Float64Array | Int32Array)[];
  readonly size: number;
  /** The first taps, which are summed directly. */
  readonly head: Float64Array;
  /** cos and sin of πn/2N, interleaved. */
  readonly weights: Float64Array;
  readonly spectra: SpectralFir;
  /** The current frame, after LEAD zeros. */
  readonly frame: Float64Array;
  /** What earlier frames add to the current one. */
  readonly carried: Float64Array;
  /** The number of samples in the current frame. */
  readonly cursor = new Int32Array(1);
  readonly fft: ScrambledFft;
  /** What is being transformed, as re and im. */
  readonly work: Float64Array;
  private readonly sums = new Float64Array(OUTPUTS_AT_ONCE);

  constructor(taps: readonly number[]) {
    const size = (this.size = frameSizeFor(taps.length));
    this.head = Float64Array.from(taps.slice(0, size + LEAD));
    this.fft = new ScrambledFft(size);
    this.work = new Float64Array(2 * size);
    this.carried = new Float64Array(size);
    this.weights = this.work.map((_, index) =>
      (index & 1 ? Math.sin : Math.cos)((Math.PI * (index >> 1)) / (2 * size)),
    );
    this.frame = new Float64Array(LEAD + size + OUTPUTS_AT_ONCE);
    const length = Math.ceil((taps.length - 1) / size);
    this.spectra = new SpectralFir(Array.from({ length }, (_, k) => this.transformTaps(taps, k)));
    this.state = [...this.spectra.state, this.frame, this.carried, this.cursor];
  }

  /** Runs until every tap has the level. Whole chunks keep the frames of all such FIRs in step. */
  settle({ re }: Complex): void {
    for (const values of this.state) values.fill(0);
    const chunk = new Float64Array(CHUNK_LENGTH);
    for (let done = 0; done < (this.spectra.tapCount + 1) * this.size; done += CHUNK_LENGTH) {
      this.run(chunk.fill(re), CHUNK_LENGTH);
    }
  }

  run(samples: Float64Array, count: number): void {
    const { size, frame, cursor } = this;
    for (let done = 0; done < count;) {
      const first = cursor[0];
      const end = Math.min(size, first + count - done);
      const offset = done - first;
      for (let n = first; n < end; n++) frame[LEAD + n] = samples[offset + n];
      this.sumFrame(samples, offset, first, end);
      done += end - first;
      cursor[0] = end % size;
      if (end === size) this.carryFrame();
    }
  }

  private transformTaps(taps: readonly number[], partition: number): Float64Array {
    const { size, work, weights } = this;
    for (let n = 0; n < size; n++) {
      const later = (taps[(partition + 1) * size + n] ?? 0) / size;
      const earlier = (taps[partition * size + n] ?? 0) / size;
      work[2 * n] = later * weights[2 * n] + earlier * weights[2 * n + 1];
      work[2 * n + 1] = later * weights[2 * n + 1] - earlier * weights[2 * n];
    }
    this.fft.forward(work);
    return work.slice();
  }

  private sumFrame(samples: Float64Array, offset: number, first: number, end: number): void {
    const { head, frame, carried, sums } = this;
    for (let n = first; n < end; n += OUTPUTS_AT_ONCE) {
      const at = LEAD + n;
      // prettier-ignore
      let x1 = frame[at + 1], x2 = frame[at + 2], x3 = frame[at + 3],
        y0 = 0, y1 = 0, y2 = 0, y3 = 0;
      // Taps go in fours counted from the first, so no sum depends on where its block began.
      for (let k = 0, from = at; from > LEAD - OUTPUTS_AT_ONCE; k += 4, from -= 4) {
        // prettier-ignore
        const h0 = head[k], h1 = head[k + 1], h2 = head[k + 2], h3 = head[k + 3],
          x0 = frame[from], back1 = frame[from - 1], back2 = frame[from - 2], back3 = frame[from - 3];
        y3 += h0 * x3 + h1 * x2 + (h2 * x1 + h3 * x0);
        y2 += h0 * x2 + h1 * x1 + (h2 * x0 + h3 * back1);
        y1 += h0 * x1 + h1 * x0 + (h2 * back1 + h3 * back2);
        y0 += h0 * x0 + h1 * back1 + (h2 * back2 + h3 * back3);
        x3 = back1;
        x2 = back2;
        x1 = back3;
      }
      sums[0] = y0;
      sums[1] = y1;
      sums[2] = y2;
      sums[3] = y3;
      const count = Math.min(OUTPUTS_AT_ONCE, end - n);
      for (let i = 0; i < count; i++) samples[offset + n + i] = sums[i] + carried[n + i];
    }
  }

  private carryFrame(): void {
    const { size, work, weights, frame, carried } = this;
    for (let n = 0; n < size; n++) {
      const x = frame[LEAD + n];
      work[2 * n] = x * weights[2 * n];
      work[2 * n + 1] = x * weights[2 * n + 1];
    }
    this.fft.forward(work);
    this.spectra.run(work);
    // The inverse transform's 1/N is in the taps.
    this.fft.backward(work);
    for (let n = 0; n < size; n++)
      carried[n] = work[2 * n] * weights[2 * n] + work[2 * n + 1] * weights[2 * n + 1];
  }
}
