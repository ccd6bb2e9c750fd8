import { countIf } from './lanes';

// Both take an even number of samples.

/** Turns samples into whole numbers from −limit to limit − 1, and counts those that did not fit. */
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
    const fitted = f64x2.pmin(f64x2.pmax(words, lowest), highest);
    const misfits = f64x2.ne(words, fitted);
    if (v128.any_true(misfits)) {
      countIf(i64x2.extract_lane(misfits, 0), clipped);
      countIf(i64x2.extract_lane(misfits, 1), clipped);
      // NaN becomes 0.
      words = v128.and(fitted, f64x2.eq(words, words));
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
