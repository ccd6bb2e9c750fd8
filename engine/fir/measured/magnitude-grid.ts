import { fft, nextPowerOfTwo } from '../../math/fft.js';
import type { Peak } from '../../math/maximise.js';
import { amplitudeOfTaps } from '../amplitude.js';

const POINTS_PER_LOBE = 12;
const FEWEST_POINTS = 256;

/** The magnitude of symmetric taps, sampled by one FFT. Frequencies are in rad/sample. */
export class MagnitudeGrid {
  private readonly taps: Float64Array;
  private readonly magnitudes: Float64Array;
  private readonly step: number;

  constructor(taps: readonly number[]) {
    const size = nextPowerOfTwo(Math.max(POINTS_PER_LOBE * taps.length, FEWEST_POINTS));
    const [re, im] = [new Float64Array(size), new Float64Array(size)];
    this.taps = Float64Array.from(taps);
    re.set(taps);
    fft(re, im);
    this.step = (2 * Math.PI) / size;
    this.magnitudes = new Float64Array(size / 2 + 1);
    for (let k = 0; k <= size / 2; k++) {
      this.magnitudes[k] = Math.sqrt(re[k] * re[k] + im[k] * im[k]);
    }
  }

  /** The greatest distance of the magnitude from `level` in a range, and where it is. */
  furthestFrom(level: number, from: number, to: number): Peak {
    const { magnitudes, step } = this;
    const [first, last] = amplitudeOfTaps(
      this.taps,
      false,
    )([from, to]).map((amplitude) => Math.abs(Math.abs(amplitude) - level));
    let furthest = first > last ? { at: from, value: first } : { at: to, value: last };
    const end = Math.min(Math.ceil(to / step), magnitudes.length - 2);
    for (let k = Math.max(Math.floor(from / step), 1); k <= end; k++) {
      const left = Math.abs(magnitudes[k - 1] - level);
      const middle = Math.abs(magnitudes[k] - level);
      const right = Math.abs(magnitudes[k + 1] - level);
      if (middle <= left || middle < right) continue;
      // The top of the parabola through the three points.
      const offset = (right - left) / (2 * (2 * middle - left - right));
      const at = (k + offset) * step;
      const value = middle + ((right - left) * offset) / 4;
      if (value > furthest.value && at > from && at < to) furthest = { at, value };
    }
    return furthest;
  }
}
