import { complex } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { fft, nextPowerOfTwo, twiddlesFor } from '../math/fft.js';
import type { Twiddles } from '../math/fft.js';
import type { Polynomial } from '../math/polynomial.js';

const OVERSAMPLING = 16;
/** Interpolating between this many steps leaves an error near 2e-15 of the largest value. */
const STENCIL = 14;
/**
 * (−1)^k · C(STENCIL − 1, k), the weights for equally spaced points in Berrut and Trefethen,
 * "Barycentric Lagrange Interpolation", SIAM Review 46 (2004).
 */
const WEIGHTS = new Float64Array(STENCIL).fill(1);
for (let k = 1; k < STENCIL; k++) WEIGHTS[k] = (WEIGHTS[k - 1] * (k - STENCIL)) / k;

/**
 * Σ c[k]·e^(−jω(k − m)) of a long polynomial, where m is half its degree, rounded down. It is
 * tabled once, and a frequency then costs the same at any length.
 */
export class SpectrumTable {
  /** Steps in a whole turn. */
  private readonly size: number;
  /** The step that `values` starts with. A real polynomial needs none far below 0 Hz. */
  private readonly first: number;
  /** Real and imaginary parts, alternating. */
  private readonly values: Float64Array;

  constructor(private readonly polynomial: Polynomial) {
    const length = nextPowerOfTwo(polynomial.re.length);
    this.size = OVERSAMPLING * length;
    this.first = (polynomial.im ? -this.size / 2 : 0) - OVERSAMPLING;
    this.values = new Float64Array(2 * (this.size / 2 + OVERSAMPLING - this.first));
    // Several short FFTs suit the processor's cache better than one long one. Each gives every 16th
    // step and, for a real polynomial, the steps at the opposite frequencies as well.
    const re = new Float64Array(length);
    const im = new Float64Array(length);
    const twiddles = twiddlesFor(this.size);
    for (let shift = 0; shift < (polynomial.im ? OVERSAMPLING : OVERSAMPLING / 2 + 1); shift++) {
      this.modulate(re, im, shift, twiddles);
      fft(re, im);
      this.spread(re, im, shift, 1);
      if (!polynomial.im && shift % (OVERSAMPLING / 2) > 0) this.spread(re, im, shift, -1);
    }
  }

  /** @param cycles A fraction of fs, from −0.5 to 0.5. */
  at(cycles: number): Complex {
    const { values } = this;
    const side = cycles < 0 && !this.polynomial.im ? -1 : 1;
    const position = side * cycles * this.size;
    const nearest = Math.round(position);
    if (Math.abs(position - nearest) < 1e-200) {
      const index = 2 * (nearest - this.first);
      return complex(values[index], side * values[index + 1]);
    }
    const lowest = Math.floor(position) - STENCIL / 2 + 1;
    // prettier-ignore
    let re = 0, im = 0, total = 0;
    for (let k = 0, index = (2 * (lowest - this.first)) | 0; k < STENCIL; k++, index += 2) {
      const weight = WEIGHTS[k] / (position - (lowest + k));
      re += weight * values[index];
      im += weight * values[index + 1];
      total += weight;
    }
    return complex(re / total, (side * im) / total);
  }

  /** The coefficients about their middle, moved down by `shift` steps in frequency. */
  private modulate(
    re: Float64Array,
    im: Float64Array,
    shift: number,
    { cos, sin }: Twiddles,
  ): void {
    const { re: realParts, im: imaginaryParts } = this.polynomial;
    const middle = (realParts.length - 1) >> 1;
    re.fill(0);
    im.fill(0);
    for (let k = 0; k < realParts.length; k++) {
      const turn = Math.abs(k - middle) * shift;
      // prettier-ignore
      const x = realParts[k], y = imaginaryParts ? imaginaryParts[k] : 0,
        along = cos[turn], across = k < middle ? -sin[turn] : sin[turn];
      re[(k - middle) & (re.length - 1)] = x * along + y * across;
      im[(k - middle) & (re.length - 1)] = y * along - x * across;
    }
  }

  /** Stores one transform or, with a `side` of −1, its mirror image. */
  private spread(re: Float64Array, im: Float64Array, shift: number, side: number): void {
    const { values } = this;
    const start = side > 0 ? shift : OVERSAMPLING - shift;
    for (let step = start; 2 * step < values.length; step += OVERSAMPLING) {
      const bin = ((side * (step + this.first) - shift) / OVERSAMPLING) & (re.length - 1);
      values[2 * step] = re[bin];
      values[2 * step + 1] = side * im[bin];
    }
  }
}
