/**
 * A radix-4 FFT for convolution, on interleaved real and imaginary parts. The order of the bins
 * does not matter to a product of spectra, so `forward` leaves them in digit-reversed order and
 * `backward` takes them in that order.
 */
export class ScrambledFft {
  /** The twiddle factors: cos and sin of 2πk/size, interleaved. */
  readonly twiddles: Float64Array;

  /** @param size A power of four. */
  constructor(size: number) {
    this.twiddles = new Float64Array(2 * size).map((_, index) =>
      (index & 1 ? Math.sin : Math.cos)((2 * Math.PI * (index >> 1)) / size),
    );
  }

  /** Decimation in frequency. */
  forward(data: Float64Array): void {
    const { twiddles } = this;
    const { length } = twiddles;
    for (let quarter = length >> 2, stride = 1; quarter >= 2; quarter >>= 2, stride <<= 2) {
      for (let first = 0, k = 0; first < quarter; first += 2, k += 2 * stride) {
        // prettier-ignore
        const cos1 = twiddles[k], sin1 = twiddles[k + 1], cos2 = twiddles[2 * k], sin2 = twiddles[2 * k + 1],
          cos3 = twiddles[3 * k], sin3 = twiddles[3 * k + 1];
        for (let a = first; a < length; a += 4 * quarter) {
          // prettier-ignore
          const b = a + quarter, c = b + quarter, d = c + quarter,
            evenRe = data[a] + data[c], evenIm = data[a + 1] + data[c + 1],
            oddRe = data[b] + data[d], oddIm = data[b + 1] + data[d + 1],
            realRe = data[a] - data[c], realIm = data[a + 1] - data[c + 1],
            turnedRe = data[b + 1] - data[d + 1], turnedIm = data[d] - data[b],
            re1 = realRe + turnedRe, im1 = realIm + turnedIm,
            re2 = evenRe - oddRe, im2 = evenIm - oddIm,
            re3 = realRe - turnedRe, im3 = realIm - turnedIm;
          data[a] = evenRe + oddRe;
          data[a + 1] = evenIm + oddIm;
          data[b] = re1 * cos1 + im1 * sin1;
          data[b + 1] = im1 * cos1 - re1 * sin1;
          data[c] = re2 * cos2 + im2 * sin2;
          data[c + 1] = im2 * cos2 - re2 * sin2;
          data[d] = re3 * cos3 + im3 * sin3;
          data[d + 1] = im3 * cos3 - re3 * sin3;
        }
      }
    }
  }

  /** Decimation in time: undoes `forward`, except for a factor of `size`. */
  backward(data: Float64Array): void {
    const { twiddles } = this;
    const { length } = twiddles;
    for (let quarter = 2, stride = length >> 3; stride >= 1; quarter <<= 2, stride >>= 2) {
      for (let first = 0, k = 0; first < quarter; first += 2, k += 2 * stride) {
        // prettier-ignore
        const cos1 = twiddles[k], sin1 = twiddles[k + 1], cos2 = twiddles[2 * k], sin2 = twiddles[2 * k + 1],
          cos3 = twiddles[3 * k], sin3 = twiddles[3 * k + 1];
        for (let a = first; a < length; a += 4 * quarter) {
          // prettier-ignore
          const b = a + quarter, c = b + quarter, d = c + quarter,
            re1 = data[b] * cos1 - data[b + 1] * sin1, im1 = data[b + 1] * cos1 + data[b] * sin1,
            re2 = data[c] * cos2 - data[c + 1] * sin2, im2 = data[c + 1] * cos2 + data[c] * sin2,
            re3 = data[d] * cos3 - data[d + 1] * sin3, im3 = data[d + 1] * cos3 + data[d] * sin3,
            evenRe = data[a] + re2, evenIm = data[a + 1] + im2,
            realRe = data[a] - re2, realIm = data[a + 1] - im2,
            oddRe = re1 + re3, oddIm = im1 + im3,
            turnedRe = im3 - im1, turnedIm = re1 - re3;
          data[a] = evenRe + oddRe;
          data[a + 1] = evenIm + oddIm;
          data[b] = realRe + turnedRe;
          data[b + 1] = realIm + turnedIm;
          data[c] = evenRe - oddRe;
          data[c + 1] = evenIm - oddIm;
          data[d] = realRe - turnedRe;
          data[d + 1] = realIm - turnedIm;
        }
      }
    }
  }
}
