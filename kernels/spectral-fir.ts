import { times, timesJ } from './complex';

// An FIR filter on each bin of a sequence of spectra. A bin's past values are kept in a ring
// buffer, stored twice in a row so that reading never wraps. To halve the passes over the taps, one
// call also prepares the next output, and the next call only completes it.

/** Computes this output, and writes to `ahead` the next output without its newest term. */
function sumBoth(
  spectrum: usize,
  bytes: usize,
  taps: usize,
  newest: usize,
  ring: usize,
  ahead: usize,
): void {
  for (let k: usize = 0, at = newest, tap = taps; k < bytes; k += 16, at += ring, tap += 16) {
    const x = v128.load(spectrum + k);
    v128.store(at, x);
    v128.store(at + ring, x);
    // prettier-ignore
    let hRe = v128.load64_splat(tap), hIm = v128.load64_splat(tap, 8),
      now = f64x2(0, 0), next = f64x2(0, 0);
    for (const end = at + ring; at < end; at += 16) {
      const older = v128.load(at);
      now = f64x2.add(now, times(older, hRe, hIm));
      tap += 16;
      hRe = v128.load64_splat(tap);
      hIm = v128.load64_splat(tap, 8);
      next = f64x2.add(next, times(older, hRe, hIm));
    }
    v128.store(spectrum + k, now);
    v128.store(ahead + k, next);
  }
}

/** Adds the newest term to the sums that `sumBoth` left in `ahead`. */
function completeSums(
  spectrum: usize,
  bytes: usize,
  taps: usize,
  newest: usize,
  ring: usize,
  ahead: usize,
): void {
  for (let k: usize = 0, at = newest, tap = taps; k < bytes; k += 16) {
    const x = v128.load(spectrum + k);
    const h = v128.load(tap);
    v128.store(at, x);
    v128.store(at + ring, x);
    const sum = f64x2.add(v128.load(ahead + k), f64x2.mul(v128.load64_splat(spectrum + k), h));
    const xIm = v128.load64_splat(spectrum + k, 8);
    v128.store(spectrum + k, f64x2.add(sum, f64x2.mul(xIm, timesJ(h))));
    at += 2 * ring;
    tap += ring + 16;
  }
}

/**
 * Replaces the next spectrum of the input with that of the output.
 * @param cursor Two i32: the index of the newest entry in the rings, and 1 if `ahead` holds sums.
 */
export function spectralFir(
  spectrum: usize,
  bytes: usize,
  tapCount: i32,
  taps: usize,
  rings: usize,
  ahead: usize,
  cursor: usize,
): void {
  const place = (i32.load(cursor) + tapCount - 1) % tapCount;
  const isWaiting = i32.load(cursor, 4);
  const newest = rings + <usize>place * 16;
  const ring = <usize>tapCount * 16;
  if (isWaiting) completeSums(spectrum, bytes, taps, newest, ring, ahead);
  else sumBoth(spectrum, bytes, taps, newest, ring, ahead);
  i32.store(cursor, place);
  i32.store(cursor, isWaiting ^ 1, 4);
}
