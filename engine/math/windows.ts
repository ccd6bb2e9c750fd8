import { fromDb } from './decibels.js';
import { inverseFft, nextPowerOfTwo } from './fft.js';

// Most of these windows are defined in Harris, "On the use of windows for harmonic analysis with
// the discrete Fourier transform", 1978. The flat-top coefficients are those of SciPy's `flattop`.

const CHEBYSHEV_SIDELOBE_DB = 100;
/** The Gaussian's standard deviation, as a fraction of the window's length. */
const GAUSSIAN_WIDTH = 1 / 8;

type Window = (length: number) => Float64Array;

/** `shape` is given the position from −0.5 to 0.5. */
function sampled(shape: (position: number) => number): Window {
  return (length) => {
    const window = new Float64Array(length);
    for (let n = 0; n < length; n++) window[n] = shape(n / length - 0.5);
    return window;
  };
}

function cosineSum(...weights: number[]): Window {
  return sampled((at) => {
    let sum = weights[0];
    for (let k = 1; k < weights.length; k++) sum += weights[k] * Math.cos(2 * Math.PI * k * at);
    return sum;
  });
}

/**
 * The Dolph-Chebyshev window, as the inverse FFT of its spectrum, a Chebyshev polynomial. Any FFT
 * that is longer than the window gives it exactly.
 */
function chebyshev(order: number): Float64Array {
  const size = nextPowerOfTwo(order + 1);
  const stretch = Math.cosh(Math.acosh(fromDb(CHEBYSHEV_SIDELOBE_DB)) / order);
  const [re, im] = [new Float64Array(size), new Float64Array(size)];
  for (let k = 0; k < size; k++) {
    const x = stretch * Math.cos((Math.PI * k) / size);
    const value =
      Math.abs(x) <= 1
        ? Math.cos(order * Math.acos(x))
        : Math.sign(x) ** order * Math.cosh(order * Math.acosh(Math.abs(x)));
    const turn = (-Math.PI * ((k * order) % (2 * size))) / size;
    re[k] = value * Math.cos(turn);
    im[k] = value * Math.sin(turn);
  }
  inverseFft(re, im);
  const peak = re.reduce((highest, value) => Math.max(highest, value));
  return re.slice(0, order).map((value) => value / peak);
}

const WINDOWS = {
  rectangular: cosineSum(1),
  hann: cosineSum(0.5, 0.5),
  hamming: cosineSum(0.54, 0.46),
  blackman: cosineSum(0.42, 0.5, 0.08),
  'blackman-harris': cosineSum(0.35875, 0.48829, 0.14128, 0.01168),
  'flat-top': cosineSum(0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368),
  lanczos: sampled((at) => (at === 0 ? 1 : Math.sin(2 * Math.PI * at) / (2 * Math.PI * at))),
  gaussian: sampled((at) => Math.exp(-0.5 * (at / GAUSSIAN_WIDTH) ** 2)),
  chebyshev,
} satisfies Record<string, Window>;

export type WindowName = keyof typeof WINDOWS;
export const WINDOW_NAMES = Object.keys(WINDOWS) as WindowName[];

const latest = new Map<WindowName, Float64Array>();

/** A window in its periodic form, for spectra. The array is cached, so do not change it. */
export function windowOf(name: WindowName, length: number): Float64Array {
  let window = latest.get(name);
  if (window?.length !== length) {
    window = length < 2 ? new Float64Array(length).fill(1) : WINDOWS[name](length);
    latest.set(name, window);
  }
  return window;
}
