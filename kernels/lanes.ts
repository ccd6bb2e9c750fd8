/**
 * Two sections in series share a vector when the second runs this many bytes behind the first, on
 * what that has left. The lag is long enough that neither waits for the other.
 */
export const LAG: usize = 16 * 8;

export function gather(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

export function scatter(first: usize, second: usize, both: v128): void {
  v128.store64_lane(first, both, 0);
  v128.store64_lane(second, both, 1);
}

/** Adds 1 to a counter, if `mask` is all ones. */
export function countIf(mask: i64, counter: usize): void {
  if (mask) f64.store(counter, f64.load(counter) + 1);
}
