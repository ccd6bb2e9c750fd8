import { times, turnLeft } from './complex';

/** Gives this output, and in `ahead` all of the next but for its newest term. */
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

function finishSums(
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
    v128.store(spectrum + k, f64x2.add(sum, f64x2.mul(xIm, turnLeft(h))));
    at += 2 * ring;
    tap += ring + 16;
  }
}

/**
 * Replaces the next spectrum of the input with that of the output.
 * @param cursor Two i32: the rings' newest place, and 1 while `ahead` is waiting.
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
  if (isWaiting) finishSums(spectrum, bytes, taps, newest, ring, ahead);
  else sumBoth(spectrum, bytes, taps, newest, ring, ahead);
  i32.store(cursor, place);
  i32.store(cursor, isWaiting ^ 1, 4);
}
