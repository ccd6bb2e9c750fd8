import { times, timesConjugate, timesJ } from './complex';

// A radix-4 FFT that leaves its bins in digit-reversed order, which saves the sorting: a
// convolution only multiplies bins, and `backward` takes them in that order. `twiddles` holds cos
// and sin of 2πk/size, interleaved. Both arrays are `bytes` long.

/** Decimation in frequency. */
export function forward(data: usize, twiddles: usize, bytes: usize): void {
  for (let quarter = bytes >> 2, stride: usize = 16; quarter >= 16; quarter >>= 2, stride <<= 2) {
    for (let first: usize = 0, k: usize = 0; first < quarter; first += 16, k += stride) {
      // prettier-ignore
      const cos1 = v128.load64_splat(twiddles + k), sin1 = v128.load64_splat(twiddles + k, 8),
        cos2 = v128.load64_splat(twiddles + 2 * k), sin2 = v128.load64_splat(twiddles + 2 * k, 8),
        cos3 = v128.load64_splat(twiddles + 3 * k), sin3 = v128.load64_splat(twiddles + 3 * k, 8);
      for (let a = data + first; a < data + bytes; a += 4 * quarter) {
        // prettier-ignore
        const b = a + quarter, c = b + quarter, d = c + quarter,
          za = v128.load(a), zb = v128.load(b), zc = v128.load(c), zd = v128.load(d),
          even = f64x2.add(za, zc), odd = f64x2.add(zb, zd),
          real = f64x2.sub(za, zc), rotated = timesJ(f64x2.sub(zd, zb));
        v128.store(a, f64x2.add(even, odd));
        v128.store(b, timesConjugate(f64x2.add(real, rotated), cos1, sin1));
        v128.store(c, timesConjugate(f64x2.sub(even, odd), cos2, sin2));
        v128.store(d, timesConjugate(f64x2.sub(real, rotated), cos3, sin3));
      }
    }
  }
}

/** Decimation in time. It undoes `forward`, except that the result is `size` times too large. */
export function backward(data: usize, twiddles: usize, bytes: usize): void {
  for (let quarter: usize = 16, stride = bytes >> 2; stride >= 16; quarter <<= 2, stride >>= 2) {
    for (let first: usize = 0, k: usize = 0; first < quarter; first += 16, k += stride) {
      // prettier-ignore
      const cos1 = v128.load64_splat(twiddles + k), sin1 = v128.load64_splat(twiddles + k, 8),
        cos2 = v128.load64_splat(twiddles + 2 * k), sin2 = v128.load64_splat(twiddles + 2 * k, 8),
        cos3 = v128.load64_splat(twiddles + 3 * k), sin3 = v128.load64_splat(twiddles + 3 * k, 8);
      for (let a = data + first; a < data + bytes; a += 4 * quarter) {
        // prettier-ignore
        const b = a + quarter, c = b + quarter, d = c + quarter,
          za = v128.load(a), zb = times(v128.load(b), cos1, sin1),
          zc = times(v128.load(c), cos2, sin2), zd = times(v128.load(d), cos3, sin3),
          even = f64x2.add(za, zc), odd = f64x2.add(zb, zd),
          real = f64x2.sub(za, zc), rotated = timesJ(f64x2.sub(zb, zd));
        v128.store(a, f64x2.add(even, odd));
        v128.store(b, f64x2.add(real, rotated));
        v128.store(c, f64x2.sub(even, odd));
        v128.store(d, f64x2.sub(real, rotated));
      }
    }
  }
}
