import { backward, forward } from './scrambled-fft';
import { spectralFir } from './spectral-fir';

/** Bytes of zeros before a frame's first sample. */
const LEAD: usize = 8 * 8;

/** h0·x[0] + h1·x[−1] + (h2·x[−2] + h3·x[−3]), for two outputs. `x` is the address of x[−3]. */
function fourTaps(x: usize, h0: v128, h1: v128, h2: v128, h3: v128): v128 {
  return f64x2.add(
    f64x2.add(f64x2.mul(h0, v128.load(x, 24)), f64x2.mul(h1, v128.load(x, 16))),
    f64x2.add(f64x2.mul(h2, v128.load(x, 8)), f64x2.mul(h3, v128.load(x))),
  );
}

/**
 * Convolves the current frame directly with the first taps, `head`, and adds the contribution of
 * earlier frames, `carried`. It computes four outputs at once.
 */
function sumFrame(output: usize, bytes: usize, head: usize, samples: usize, carried: usize): void {
  for (let n: usize = 0; n < bytes; n += 32) {
    // prettier-ignore
    let first = f64x2(0, 0), second = f64x2(0, 0);
    for (let tap = head, x = samples + n - 24; tap <= head + n; tap += 32, x -= 32) {
      // prettier-ignore
      const h0 = v128.load64_splat(tap), h1 = v128.load64_splat(tap, 8),
        h2 = v128.load64_splat(tap, 16), h3 = v128.load64_splat(tap, 24);
      first = f64x2.add(first, inline.always(fourTaps(x, h0, h1, h2, h3)));
      second = f64x2.add(second, inline.always(fourTaps(x + 16, h0, h1, h2, h3)));
    }
    v128.store(output + n, f64x2.add(first, v128.load(carried + n)));
    v128.store(output + n, f64x2.add(second, v128.load(carried + n, 16)), 16);
  }
}

/**
 * A long FIR filter without latency, in place, on whole frames of `size` samples. The current frame
 * is convolved directly, and its effect on later frames is computed by FFT (`spectralFir`).
 * @param weights cos and sin of πn/(2·size), interleaved.
 */
export function partitionedFir(
  from: usize,
  to: usize,
  size: usize,
  tapCount: i32,
  head: usize,
  weights: usize,
  twiddles: usize,
  taps: usize,
  spectrum: usize,
  frame: usize,
  carried: usize,
  rings: usize,
  ahead: usize,
  cursor: usize,
): void {
  const bytes = size * 8;
  for (let at = from; at < to; at += bytes) {
    for (let n: usize = 0; n < bytes; n += 8) {
      f64.store(frame + LEAD + n, f64.load(at + n));
      v128.store(
        spectrum + 2 * n,
        f64x2.mul(v128.load64_splat(at + n), v128.load(weights + 2 * n)),
      );
    }
    forward(spectrum, twiddles, 2 * bytes);
    sumFrame(at, bytes, head, frame + LEAD, carried);
    spectralFir(spectrum, 2 * bytes, tapCount, taps, rings, ahead, cursor);
    backward(spectrum, twiddles, 2 * bytes);
    for (let n: usize = 0; n < bytes; n += 8) {
      const terms = f64x2.mul(v128.load(spectrum + 2 * n), v128.load(weights + 2 * n));
      f64.store(carried + n, f64x2.extract_lane(terms, 0) + f64x2.extract_lane(terms, 1));
    }
  }
}
