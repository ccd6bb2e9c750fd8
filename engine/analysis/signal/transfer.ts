import { createAnalyserSetup } from '../../validation/analyser-schema.js';
import type { TransferSetup } from '../../design/analyser.js';
import { runSteps } from '../../math/run-steps.js';
import { partOf, toSamples } from '../../math/samples.js';
import type { Samples, SamplesLike } from '../../math/samples.js';
import { checkRate } from './check-rate.js';
import { taper } from './taper.js';
import { dft } from '../../math/transforms.js';
import { windowOf } from '../../math/windows.js';

export interface TransferEstimate {
  /** Ascending: from 0 for real signals, and from −fs/2 for complex ones. */
  readonly hz: Float64Array;
  /** NaN where the input has no power. */
  readonly magnitudeDb: Float64Array;
  /** Degrees, from −180 to 180. */
  readonly phase: Float64Array;
  /** From 0 to 1: the share of the output that the input explains linearly. */
  readonly coherence: Float64Array;
  /** The number of frames that were averaged. */
  readonly frames: number;
}

type Welch = Omit<TransferSetup, 'stimulus'>;

const hopOf = (frameLength: number): number => Math.ceil(frameLength / 2);

/** The samples that the frames take up. */
export function welchLength({ frames, frameLength }: Welch): number {
  return frameLength + (frames - 1) * hopOf(frameLength);
}

/**
 * Estimates H = Sxy / Sxx, and the coherence |Sxy|² / (Sxx·Syy), from spectra averaged over
 * overlapping frames (Welch, IEEE Trans. Audio Electroacoust. 15(2), 1967). A signal shorter than a
 * frame is one frame.
 */
export function* transferSteps(
  input: Samples,
  output: Samples,
  fs: number,
  setup: Welch,
): Generator<number, TransferEstimate> {
  const length = Math.min(setup.frameLength, input.re.length);
  const hop = hopOf(length);
  const frames = Math.min(setup.frames, Math.floor((input.re.length - length) / hop) + 1);
  const window = windowOf(setup.window, length);
  const [xx, yy, xyRe, xyIm] = Array.from({ length: 4 }, () => new Float64Array(length));
  for (let frame = 0; frame < frames; frame++) {
    const [start, end] = [frame * hop, frame * hop + length];
    const x = dft(taper(partOf(input, start, end), window, 'none'));
    yield frame / frames;
    const y = dft(taper(partOf(output, start, end), window, 'none'));
    for (let k = 0; k < length; k++) {
      xx[k] += x.re[k] ** 2 + x.im[k] ** 2;
      yy[k] += y.re[k] ** 2 + y.im[k] ** 2;
      xyRe[k] += x.re[k] * y.re[k] + x.im[k] * y.im[k];
      xyIm[k] += x.re[k] * y.im[k] - x.im[k] * y.re[k];
    }
    yield (frame + 0.5) / frames;
  }
  const isComplex = Boolean(input.im ?? output.im);
  const first = isComplex ? -(length >> 1) : 0;
  const bins = new Float64Array(isComplex ? length : (length >> 1) + 1).map((_, k) => first + k);
  const each = (value: (k: number) => number): Float64Array =>
    bins.map((bin) => value((bin + length) % length));
  return {
    hz: bins.map((bin) => (bin * fs) / length),
    magnitudeDb: each((k) => 20 * Math.log10(Math.hypot(xyRe[k], xyIm[k]) / xx[k])),
    phase: each((k) => (Math.atan2(xyIm[k], xyRe[k]) * 180) / Math.PI),
    coherence: each((k) => (xyRe[k] ** 2 + xyIm[k] ** 2) / (xx[k] * yy[k])),
    frames,
  };
}

/**
 * Estimates the transfer function between two signals by Welch's method, from as many frames as
 * fit, overlapping by half. By default they have 1,500 samples and a Hann window.
 */
export function estimateTransfer(
  input: SamplesLike,
  output: SamplesLike,
  fs: number,
  options: Partial<Pick<TransferSetup, 'frameLength' | 'window'>> = {},
): TransferEstimate {
  checkRate(fs);
  const { transfer } = createAnalyserSetup({ transfer: options });
  const [x, y] = [toSamples(input), toSamples(output)];
  if (x.re.length !== y.re.length || x.re.length === 0) {
    throw new RangeError(
      `Input and output must have samples, and equally many, not ${x.re.length} and ${y.re.length}.`,
    );
  }
  return runSteps(transferSteps(x, y, fs, { ...transfer, frames: Infinity }));
}
