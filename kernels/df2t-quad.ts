import { gather, LAG, scatter } from './lanes';

/** Runs the first two sections at `coefficients` and `delays` without SIMD. */
function pair(from: usize, to: usize, coefficients: usize, delays: usize): void {
  for (let at = from; at < to; at += 8) {
    let x = f64.load(at);
    for (let k: usize = 0; k < 2; k++) {
      const c = coefficients + 40 * k;
      const s = delays + 16 * k;
      const y = x * f64.load(c) + f64.load(s);
      f64.store(s, x * f64.load(c, 8) + f64.load(s, 8) - y * f64.load(c, 24));
      f64.store(s, x * f64.load(c, 16) - y * f64.load(c, 32), 8);
      x = y;
    }
    f64.store(at, x);
  }
}

/**
 * Runs four sections. Lane 0 runs sections 0 and 1. Lane 1 runs sections 2 and 3 on the output of
 * lane 0, LAG bytes behind it.
 */
function bothPairs(from: usize, to: usize, c: usize, s: usize): void {
  // prettier-ignore
  const b0 = gather(c, c + 80), b1 = gather(c + 8, c + 88), b2 = gather(c + 16, c + 96),
    a1 = gather(c + 24, c + 104), a2 = gather(c + 32, c + 112),
    d0 = gather(c + 40, c + 120), d1 = gather(c + 48, c + 128), d2 = gather(c + 56, c + 136),
    c1 = gather(c + 64, c + 144), c2 = gather(c + 72, c + 152);
  // prettier-ignore
  let s1 = gather(s, s + 32), s2 = gather(s + 8, s + 40),
    t1 = gather(s + 16, s + 48), t2 = gather(s + 24, s + 56);
  for (let at = from; at < to; at += 8) {
    const x = gather(at, at - LAG);
    const y = f64x2.add(f64x2.mul(x, b0), s1);
    s1 = f64x2.sub(f64x2.add(f64x2.mul(x, b1), s2), f64x2.mul(y, a1));
    s2 = f64x2.sub(f64x2.mul(x, b2), f64x2.mul(y, a2));
    const z = f64x2.add(f64x2.mul(y, d0), t1);
    t1 = f64x2.sub(f64x2.add(f64x2.mul(y, d1), t2), f64x2.mul(z, c1));
    t2 = f64x2.sub(f64x2.mul(y, d2), f64x2.mul(z, c2));
    scatter(at, at - LAG, z);
  }
  scatter(s, s + 32, s1);
  scatter(s + 8, s + 40, s2);
  scatter(s + 16, s + 48, t1);
  scatter(s + 24, s + 56, t2);
}

/**
 * Four transposed Direct Form II biquads, in place, over at least LAG bytes.
 * @param coefficients b0, b1, b2, a1, a2 of each section.
 * @param delays s1, s2 of each section.
 */
export function df2tQuad(from: usize, to: usize, coefficients: usize, delays: usize): void {
  pair(from, from + LAG, coefficients, delays);
  bothPairs(from + LAG, to, coefficients, delays);
  pair(to - LAG, to, coefficients + 80, delays + 32);
}
