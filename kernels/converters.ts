import { countIf } from './lanes';

// Both converters work in place, two samples at a time, so the number of samples must be even.

/**
 * Rounds each sample times `steps` to an integer from −limit to limit − 1, and then rescales that
 * to floor(integer·factor + offset). The counter at `clipped` counts the samples that were out of
 * range.
 */
export function inputConverter(
  from: usize,
  to: usize,
  clipped: usize,
  steps: f64,
  limit: f64,
  factor: f64,
  offset: f64,
): void {
  // prettier-ignore
  const lowest = f64x2.splat(-limit), highest = f64x2.splat(limit - 1);
  for (let at = from; at < to; at += 16) {
    const scaled = f64x2.mul(v128.load(at), f64x2.splat(steps));
    let words = f64x2.floor(f64x2.add(scaled, f64x2.splat(0.5)));
    const clamped = f64x2.pmin(f64x2.pmax(words, lowest), highest);
    const outOfRange = f64x2.ne(words, clamped);
    if (v128.any_true(outOfRange)) {
      countIf(i64x2.extract_lane(outOfRange, 0), clipped);
      countIf(i64x2.extract_lane(outOfRange, 1), clipped);
      // NaN becomes 0.
      words = v128.and(clamped, f64x2.eq(words, words));
    }
    const product = f64x2.mul(words, f64x2.splat(factor));
    v128.store(at, f64x2.floor(f64x2.add(product, f64x2.splat(offset))));
  }
}

/** Turns whole numbers back into samples. */
export function outputConverter(from: usize, to: usize, step: f64): void {
  for (let at = from; at < to; at += 16)
    v128.store(at, f64x2.mul(v128.load(at), f64x2.splat(step)));
}
