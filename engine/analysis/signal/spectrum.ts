import { createAnalyserSetup } from '../../validation/analyser-schema.js';
import { MAX_FRAME_LENGTH } from '../../design/analyser.js';
import type { SpectrumSetup } from '../../design/analyser.js';
import { fft, nextPowerOfTwo } from '../../math/fft.js';
import { runSteps } from '../../math/run-steps.js';
import { partOf, toSamples } from '../../math/samples.js';
import type { Samples, SamplesLike } from '../../math/samples.js';
import { checkRate } from './check-rate.js';
import { detrended } from './taper.js';
import { realFftSteps } from '../../math/transforms.js';
import type { Bins } from '../../math/transforms.js';
import { windowOf } from '../../math/windows.js';

/** The bins on each side that interpolation uses. Its error is about e^(−π/2 · REACH). */
const REACH = 20;
const KERNEL_SHAPE = (Math.PI / 2) * REACH;
/** Of a longer signal, at most this many frames are averaged, spread evenly over it. */
const MAX_SPECTRUM_FRAMES = 16;

type Analysis = Pick<SpectrumSetup, 'window' | 'detrend'>;

/**
 * A signal's amplitude spectrum at any frequency, in cycles per sample. Each frame is centred on
 * time zero and padded to twice its length, so a windowed sinc can interpolate between the bins to
 * within round-off. The window is the "exponential of semicircle", exp(β·(√(1 − x²) − 1)), of
 * Barnett, Magland and af Klinteberg, SIAM J. Sci. Comput. 41(5), 2019.
 */
export class Spectrum {
  private readonly weights = new Float64Array(2 * REACH);

  constructor(
    private readonly frames: readonly Bins[],
    /** Bins in one period of the spectrum. */
    readonly size: number,
    /** Turns power into the square of a complex sine's amplitude. */
    private readonly scale: number,
    readonly complex: boolean,
  ) {}

  get frameCount(): number {
    return this.frames.length;
  }

  /** One side of a real signal also counts its mirror image, so that a unit sine reads 0 dB. */
  levelDb(cycles: number, twoSided: boolean): number {
    const folds = !twoSided && !this.complex && (2 * cycles) % 1 !== 0;
    return 10 * Math.log10(this.powerAt(cycles) * this.scale * (folds ? 4 : 1));
  }

  /** The mean power of the frames in one bin. The index wraps round, so it may be any integer. */
  powerInBin(bin: number): number {
    const at = Math.abs(this.indexOf(bin));
    let power = 0;
    for (let k = 0; k < this.frames.length; k++) {
      const { re, im } = this.frames[k];
      power += re[at] * re[at] + im[at] * im[at];
    }
    return power / this.frames.length;
  }

  powerAt(cycles: number): number {
    const { weights, frames } = this;
    const position = (cycles % 1) * this.size;
    const nearest = Math.round(position);
    if (nearest === position) return this.powerInBin(nearest);
    const first = Math.floor(position) - REACH + 1;
    const sine = Math.sin(Math.PI * (position - nearest)) / Math.PI;
    for (let k = 0; k < weights.length; k++) {
      const distance = position - (first + k);
      const window = Math.exp(KERNEL_SHAPE * (Math.sqrt(1 - (distance / REACH) ** 2) - 1));
      weights[k] = (((first + k - nearest) & 1 ? -sine : sine) / distance) * window;
    }
    let power = 0;
    for (const frame of frames) {
      let [re, im] = [0, 0];
      for (let k = 0; k < weights.length; k++) {
        const at = this.indexOf(first + k);
        re += weights[k] * frame.re[Math.abs(at)];
        im += weights[k] * (at < 0 ? -frame.im[-at] : frame.im[at]);
      }
      power += re * re + im * im;
    }
    return power / frames.length;
  }

  /** Where a bin is kept. A negative index stands for the conjugate of a real signal's bin. */
  private indexOf(bin: number): number {
    const index = bin & (this.size - 1);
    return this.complex || index <= this.size / 2 ? index : index - this.size;
  }
}

/**
 * The windowed frame with its middle at time zero, ready to transform. A real frame is packed into
 * half the room: even samples in `re`, and odd ones in `im`.
 */
function windowed({ re, im }: Samples, window: Float64Array, size: number): Bins {
  const count = im ? size : size / 2 + 1;
  const bins = { re: new Float64Array(count), im: new Float64Array(count) };
  for (let n = 0; n < re.length; n++) {
    const at = (n - (re.length >> 1)) & (size - 1);
    if (im) {
      bins.re[at] = window[n] * re[n];
      bins.im[at] = window[n] * im[n];
    } else (at & 1 ? bins.im : bins.re)[at >> 1] = window[n] * re[n];
  }
  return bins;
}

export function* spectrumSteps(
  samples: Samples,
  { window: name, detrend }: Analysis,
  frameLimit = MAX_FRAME_LENGTH,
): Generator<number, Spectrum> {
  const total = samples.re.length;
  const length = Math.min(total, frameLimit);
  const count = total > length ? Math.min(Math.ceil((2 * total) / length), MAX_SPECTRUM_FRAMES) : 1;
  const window = windowOf(name === 'auto' ? 'hann' : name, length);
  const size = nextPowerOfTwo(2 * Math.max(length, 2));
  const frames: Bins[] = [];
  for (let index = 0; index < count; index++) {
    yield index / count;
    const start = count > 1 ? Math.round((index * (total - length)) / (count - 1)) : 0;
    const { re, im } = partOf(samples, start, start + length);
    const frame = { re: detrended(re, detrend), im: im && detrended(im, detrend) };
    const bins = windowed(frame, window, size);
    yield index / count;
    if (im) fft(bins.re, bins.im);
    else yield* realFftSteps(bins, index / count);
    frames.push(bins);
  }
  let gain = 0;
  for (let n = 0; n < length; n++) gain += window[n];
  return new Spectrum(frames, size, 1 / gain ** 2, samples.im !== undefined);
}

/**
 * The amplitude in dB at each frequency in Hz, of all the samples as one frame. A unit sine reads
 * 0 dB, or −6 dB on each of two sides. By default: a Hann window, one side and no detrending.
 */
export function amplitudeSpectrum(
  samples: SamplesLike,
  fs: number,
  hz: ArrayLike<number>,
  options: Partial<Analysis & Pick<SpectrumSetup, 'sides'>> = {},
): Float64Array {
  checkRate(fs);
  const { spectrum: setup } = createAnalyserSetup({ spectrum: options });
  const signal = toSamples(samples);
  if (signal.re.length === 0) throw new RangeError('A spectrum needs at least one sample.');
  if (typeof hz !== 'object' || !Array.from(hz).every(Number.isFinite)) {
    throw new RangeError('Give the frequencies as a list of finite numbers, in Hz.');
  }
  const spectrum = runSteps(spectrumSteps(signal, setup, Infinity));
  return Float64Array.from(hz, (value) => spectrum.levelDb(value / fs, setup.sides === 'two'));
}
