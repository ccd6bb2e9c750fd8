/**
 * Two sections in series can run in the two lanes of a vector if the second works on samples that
 * the first has finished. It runs this many bytes behind, far enough not to wait for the first's
 * stores.
 */
export const LAG: usize = 16 * 8;

/** Loads the doubles at two addresses into the two lanes. */
export function gather(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/** Stores the two lanes at two addresses. */
export function scatter(first: usize, second: usize, both: v128): void {
  v128.store64_lane(first, both, 0);
  v128.store64_lane(second, both, 1);
}

/** Adds 1 to a counter, if `mask` is all ones. */
export function countIf(mask: i64, counter: usize): void {
  if (mask) f64.store(counter, f64.load(counter) + 1);
}
