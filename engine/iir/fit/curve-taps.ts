import type { CurvePoint } from '../../design/types.js';
import { fromDb } from '../../math/decibels.js';
import { fft, inverseFft, nextPowerOfTwo } from '../../math/fft.js';
import { zeroPadded } from '../../math/transforms.js';
import type { Bins } from '../../math/transforms.js';
import { levinson } from './levinson.js';
import { targetDb } from './target-curve.js';

// These fits make a fixed number of linear steps and no choices, so a difference in the last bit
// between engines stays a rounding error.

const BINS_PER_TAP = 16;
const LEAST_BINS = 4096;
const PASSES = 5;
/** What an error beyond the points counts for. */
const OUTSIDE_WEIGHT = 1e-3;
/** Levels further below the peak than this get no more weight, or the equations lose precision. */
const LOWEST_WEIGHTED = fromDb(-90);
/** The zeros of a minimum-phase fit are kept off the unit circle by a floor this far below the peak. */
const LOWEST_LEVEL = fromDb(-120);

/** The curve at evenly spaced frequencies around the whole unit circle. */
interface SampledCurve {
  /** As fractions of `peak`. */
  readonly amplitudes: Float64Array;
  readonly peak: number;
  readonly weights: Float64Array;
}

function sampleCurve(points: readonly CurvePoint[], order: number, fs: number): SampledCurve {
  const size = nextPowerOfTwo(Math.max(BINS_PER_TAP * order, LEAST_BINS));
  const frequencies = Float64Array.from(
    { length: size },
    (_, k) => (Math.min(k, size - k) * fs) / size,
  );
  const levels = frequencies.map((hz) => targetDb(points, hz));
  const peakDb = levels.reduce((most, db) => Math.max(most, db));
  const [from, to] = [points[0][0] - fs / size, points[points.length - 1][0] + fs / size];
  // Each octave counts the same, down to the finest detail that this many taps can have.
  const weights = frequencies.map(
    (hz) => (hz > from && hz < to ? 1 : OUTSIDE_WEIGHT) / Math.max((hz * order) / fs, 1),
  );
  return { amplitudes: levels.map((db) => fromDb(db - peakDb)), peak: fromDb(peakDb), weights };
}

function spectrumOf(taps: Float64Array, size: number): Bins {
  const bins = zeroPadded({ re: taps }, size);
  fft(bins.re, bins.im);
  return bins;
}

/** The first `count` samples of the real signal that has this spectrum. */
function signalOf(count: number, re: Float64Array, im?: Float64Array): Float64Array {
  const bins = zeroPadded({ re, im }, re.length);
  inverseFft(bins.re, bins.im);
  return bins.re.slice(0, count);
}

const amplitudesOf = ({ re, im }: Bins): Float64Array =>
  re.map((value, k) => Math.sqrt(value * value + im[k] * im[k]));

/**
 * The taps that are nearest to the curve with these phases, by weighted least squares. Dividing each
 * squared error by the wanted level and by the level last reached makes it nearly an error in dB.
 */
function fitTaps(
  { amplitudes, weights }: SampledCurve,
  phases: Float64Array,
  order: number,
): Float64Array {
  const real = amplitudes.map((wanted, k) => wanted * Math.cos(phases[k]));
  const imaginary = amplitudes.map((wanted, k) => wanted * Math.sin(phases[k]));
  const floored = amplitudes.map((wanted) => Math.max(wanted, LOWEST_WEIGHTED));
  let [reached, taps]: Float64Array[] = [floored, new Float64Array(0)];
  for (let pass = 0; pass < PASSES; pass++) {
    const scaled = weights.map((weight, k) => weight / (floored[k] * reached[k]));
    const [re, im] = [real, imaginary].map((part) => part.map((value, k) => value * scaled[k]));
    taps = levinson(signalOf(order + 1, scaled), signalOf(order + 1, re, im)).solution;
    reached = amplitudesOf(spectrumOf(taps, floored.length)).map((level, k) =>
      Math.max(level, floored[k]),
    );
  }
  return taps;
}

/** Symmetric taps that follow the curve. An odd order has a null at fs/2. */
export function linearPhaseTaps(
  points: readonly CurvePoint[],
  order: number,
  fs: number,
): number[] {
  const curve = sampleCurve(points, order, fs);
  const size = curve.amplitudes.length;
  const phases = curve.amplitudes.map(
    (_, k) => (-Math.PI * order * (k > size / 2 ? k - size : k)) / size,
  );
  const taps = fitTaps(curve, phases, order);
  return Array.from(taps, (tap, k) => (curve.peak * (tap + taps[order - k])) / 2);
}

/** The minimum phase of these amplitudes, from the causal half of their cepstrum. */
function minimumPhases(amplitudes: Float64Array): Float64Array {
  const logs = amplitudes.map((level) => Math.log(Math.max(level, LOWEST_LEVEL)));
  return spectrumOf(signalOf(logs.length / 2, logs), logs.length).im.map((half) => 2 * half);
}

/** Taps that follow the curve, with every zero inside the unit circle. */
export function minimumPhaseTaps(
  points: readonly CurvePoint[],
  order: number,
  fs: number,
): number[] {
  const curve = sampleCurve(points, order, fs);
  const fitted = fitTaps(curve, minimumPhases(curve.amplitudes), order);
  // The fit may have zeros outside the circle. The predictor of 1/|H|² has its magnitude, and none.
  const inversePower = amplitudesOf(spectrumOf(fitted, 4 * curve.amplitudes.length)).map(
    (level) => 1 / (level * level + LOWEST_LEVEL * LOWEST_LEVEL),
  );
  const { predictor, residual } = levinson(signalOf(order + 1, inversePower));
  return Array.from(predictor, (tap) => (curve.peak * tap) / Math.sqrt(residual));
}
