import type { Kernel } from './kernel.js';

/**
 * Runs a complex FIR along each bin of a series of spectra, whose re and im are interleaved. Loading
 * values costs more than multiplying them, so every second call also sums all the terms of the next
 * call's output that are already known.
 */
export class SpectralFir {
  readonly state: Kernel['state'];
  readonly tapCount: number;
  /** The taps of each bin in turn, each list followed by a zero. */
  readonly taps: Float64Array;
  /** A ring buffer of past inputs for each bin. Each is stored twice, so that reading never wraps. */
  readonly rings: Float64Array;
  /** The next output, without its newest term. */
  readonly ahead: Float64Array;
  /** The index of the newest input in the rings, and then 1 if `ahead` is filled or else 0. */
  readonly cursor = new Int32Array(2);

  /** @param taps One spectrum for each delay. */
  constructor(taps: readonly Float64Array[]) {
    const { length } = taps[0];
    this.tapCount = taps.length;
    this.taps = new Float64Array(length * (taps.length + 1));
    taps.forEach((spectrum, delay) => {
      for (let k = 0, at = 2 * delay; k < length; k += 2, at += 2 * (taps.length + 1)) {
        this.taps[at] = spectrum[k];
        this.taps[at + 1] = spectrum[k + 1];
      }
    });
    this.rings = new Float64Array(2 * length * taps.length);
    this.ahead = new Float64Array(length);
    this.state = [this.rings, this.ahead, this.cursor];
  }

  /** Replaces the next spectrum of the input with that of the output. */
  run(spectrum: Float64Array): void {
    const { tapCount, cursor } = this;
    cursor[0] = (cursor[0] + tapCount - 1) % tapCount;
    if (cursor[1]) this.finishSums(spectrum, 2 * cursor[0]);
    else this.sumBoth(spectrum, 2 * cursor[0]);
    cursor[1] ^= 1;
  }

  private sumBoth(spectrum: Float64Array, newest: number): void {
    const { taps, rings, ahead } = this;
    const ring = 2 * this.tapCount;
    for (let k = 0, at = newest, tap = 0; k < ahead.length; k += 2, at += ring, tap += 2) {
      rings[at] = rings[at + ring] = spectrum[k];
      rings[at + 1] = rings[at + ring + 1] = spectrum[k + 1];
      // prettier-ignore
      let hRe = taps[tap], hIm = taps[tap + 1], nowRe = 0, nowIm = 0, nextRe = 0, nextIm = 0;
      for (const end = at + ring; at < end; at += 2) {
        const xRe = rings[at];
        const xIm = rings[at + 1];
        nowRe += xRe * hRe - xIm * hIm;
        nowIm += xRe * hIm + xIm * hRe;
        hRe = taps[(tap += 2)];
        hIm = taps[tap + 1];
        nextRe += xRe * hRe - xIm * hIm;
        nextIm += xRe * hIm + xIm * hRe;
      }
      spectrum[k] = nowRe;
      spectrum[k + 1] = nowIm;
      ahead[k] = nextRe;
      ahead[k + 1] = nextIm;
    }
  }

  private finishSums(spectrum: Float64Array, newest: number): void {
    const { taps, rings, ahead } = this;
    const ring = 2 * this.tapCount;
    for (
      let k = 0, at = newest, tap = 0;
      k < ahead.length;
      k += 2, at += 2 * ring, tap += ring + 2
    ) {
      const xRe = (rings[at] = rings[at + ring] = spectrum[k]);
      const xIm = (rings[at + 1] = rings[at + ring + 1] = spectrum[k + 1]);
      spectrum[k] = ahead[k] + xRe * taps[tap] - xIm * taps[tap + 1];
      spectrum[k + 1] = ahead[k + 1] + xRe * taps[tap + 1] + xIm * taps[tap];
    }
  }
}
