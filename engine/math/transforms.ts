import { fft, inverseFft, nextPowerOfTwo, twiddlesFor } from './fft.js';
import type { Samples } from './samples.js';

export interface Bins {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export function zeroPadded({ re, im }: Samples, size: number): Bins {
  const bins = { re: new Float64Array(size), im: new Float64Array(size) };
  bins.re.set(re);
  if (im) bins.im.set(im);
  return bins;
}

/** e^(−jπ·halfTurns(k)) for each k. */
function phasors(count: number, halfTurns: (k: number) => number): Bins {
  const [re, im] = [new Float64Array(count), new Float64Array(count)];
  for (let k = 0; k < count; k++) {
    const angle = -Math.PI * halfTurns(k);
    re[k] = Math.cos(angle);
    im[k] = Math.sin(angle);
  }
  return { re, im };
}

function multiply(target: Bins, by: Bins): void {
  for (let k = 0; k < by.re.length; k++) {
    const re = target.re[k];
    target.re[k] = re * by.re[k] - target.im[k] * by.im[k];
    target.im[k] = re * by.im[k] + target.im[k] * by.re[k];
  }
}

let twiddles: Bins | undefined;

/**
 * The FFT of N real values, in place, by a complex FFT of half the size (Sorensen and others,
 * "Real-valued fast Fourier transform algorithms", 1987). Both arrays have N/2 + 1 entries. On
 * entry `re` holds the even samples and `im` the odd ones; on return they hold bins 0 to N/2.
 * @param fraction The progress to yield at each pause.
 */
export function* realFftSteps(bins: Bins, fraction: number): Generator<number, void> {
  const half = bins.re.length - 1;
  // The first long transform takes tens of milliseconds, so a host may pause between its parts.
  twiddlesFor(half);
  yield fraction;
  if (twiddles?.re.length !== (half >> 1) + 1) twiddles = phasors((half >> 1) + 1, (k) => k / half);
  const factors = twiddles;
  yield fraction;
  fft(bins.re.subarray(0, half), bins.im.subarray(0, half));
  yield fraction;
  splitRealSpectrum(bins, factors);
}

/** Separates the spectra of the even and the odd samples, and combines them into that of all. */
function splitRealSpectrum({ re, im }: Bins, { re: cos, im: sin }: Bins): void {
  const half = re.length - 1;
  re[half] = re[0];
  im[half] = im[0];
  for (let k = 0, mirror = half; k <= mirror; k++, mirror--) {
    const evenRe = (re[k] + re[mirror]) / 2;
    const evenIm = (im[k] - im[mirror]) / 2;
    const oddRe = (im[k] + im[mirror]) / 2;
    const oddIm = (re[mirror] - re[k]) / 2;
    const turnedRe = oddRe * cos[k] - oddIm * sin[k];
    const turnedIm = oddRe * sin[k] + oddIm * cos[k];
    re[k] = evenRe + turnedRe;
    im[k] = evenIm + turnedIm;
    re[mirror] = evenRe - turnedRe;
    im[mirror] = turnedIm - evenIm;
  }
}

let bluestein: { chirp: Bins; kernel: Bins } | undefined;

function planBluestein(length: number): { chirp: Bins; kernel: Bins } {
  const chirp = phasors(length, (k) => ((k * k) % (2 * length)) / length);
  const size = nextPowerOfTwo(2 * length - 1);
  const kernel = zeroPadded({ re: chirp.re, im: chirp.im.map((value) => -value) }, size);
  for (let k = 1; k < length; k++) {
    kernel.re[size - k] = kernel.re[k];
    kernel.im[size - k] = kernel.im[k];
  }
  fft(kernel.re, kernel.im);
  return { chirp, kernel };
}

/**
 * The DFT of any length. A length that is not a power of two is done as a convolution with a chirp
 * (Bluestein, "A linear filtering approach to the computation of discrete Fourier transform",
 * 1970).
 */
export function dft(samples: Samples): Bins {
  const { length } = samples.re;
  if (length === nextPowerOfTwo(length)) {
    const bins = zeroPadded(samples, length);
    fft(bins.re, bins.im);
    return bins;
  }
  if (bluestein?.chirp.re.length !== length) bluestein = planBluestein(length);
  const { chirp, kernel } = bluestein;
  const buffer = zeroPadded(samples, kernel.re.length);
  multiply(buffer, chirp);
  fft(buffer.re, buffer.im);
  multiply(buffer, kernel);
  inverseFft(buffer.re, buffer.im);
  multiply(buffer, chirp);
  return { re: buffer.re.slice(0, length), im: buffer.im.slice(0, length) };
}

/** Swapping the real and imaginary parts before and after a DFT turns it into its inverse. */
export function inverseDft({ re, im }: Bins): Bins {
  const swapped = dft({ re: im, im: re });
  const scale = (value: number): number => value / re.length;
  return { re: swapped.im.map(scale), im: swapped.re.map(scale) };
}
