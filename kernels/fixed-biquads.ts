import { countIf, gather, LAG, scatter } from './lanes';

// Real Direct Form I biquads on whole numbers, in place. `delays` are x1, x2, y1 and y2.

/** 1.5 · 2^52. Added to a whole number, it leaves that number in the low bits of the double. */
const INTEGER_BIAS: f64 = 6755399441055744;
/**
 * If an eighth of a sum is within ±this, the sum has not overflowed 64 bits. If it is beyond, the
 * sum is too large for any word length.
 */
const SAFE_EIGHTH: i64 = (<i64>3) << 58;

function wordAt(address: usize): i64 {
  return <i32>reinterpret<i64>(f64.load(address) + INTEGER_BIAS);
}

/** Brings a result that overflowed into the word's range. `sign` has the sign of the true sum. */
function wrapOrSaturate(y: i64, sign: i64, limit: i64, wraps: bool): i64 {
  if (wraps) return ((y + limit) & (limit + limit - 1)) - limit;
  return sign < 0 ? -limit : limit - 1;
}

/**
 * One section of any word length. The products are summed in 64 bits, and again divided by 8, which
 * shows whether the first sum overflowed.
 * @param c Eight i64: b0, b1, b2, the two feedback coefficients, the sum's initial value, the shift
 * and the word's limit.
 */
export function fixedBiquad(
  from: usize,
  to: usize,
  wraps: bool,
  c: usize,
  delays: usize,
  overflows: usize,
): void {
  // prettier-ignore
  let x1 = wordAt(delays), x2 = wordAt(delays + 8), y1 = wordAt(delays + 16), y2 = wordAt(delays + 24);
  // The constants are loaded anew for each sample, since there are too few registers for them.
  for (let at = from; at < to; at += 8) {
    const x = wordAt(at);
    // prettier-ignore
    const p0 = i64.load(c) * x, p1 = i64.load(c, 8) * x1, p2 = i64.load(c, 16) * x2,
      p3 = i64.load(c, 32) * y2, p4 = i64.load(c, 24) * y1, limit = i64.load(c, 56);
    let y = (i64.load(c, 40) + p0 + p1 + p2 + p3 + p4) >> i64.load(c, 48);
    const eighth = (p0 >> 3) + (p1 >> 3) + (p2 >> 3) + (p3 >> 3) + (p4 >> 3);
    if (<u64>(eighth + SAFE_EIGHTH) > <u64>(2 * SAFE_EIGHTH)) {
      countIf(-1, overflows);
      y = wrapOrSaturate(y, eighth, limit, wraps);
    } else if (<u64>(y + limit) >= <u64>(limit + limit)) {
      countIf(-1, overflows);
      y = wrapOrSaturate(y, y, limit, wraps);
    }
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = y;
    f64.store(at, <f64>y);
  }
  f64.store(delays, <f64>x1);
  f64.store(delays, <f64>x2, 8);
  f64.store(delays, <f64>y1, 16);
  f64.store(delays, <f64>y2, 24);
}

/**
 * Two sections in series, one in each lane, for word lengths whose sums are exact in a double. The
 * block must be at least LAG bytes long.
 * @param both Six vectors, already scaled by the shift: b0, b1, b2, the two feedback coefficients
 * and the sum's initial value.
 */
export function narrowBiquadPair(
  from: usize,
  to: usize,
  wraps: bool,
  limit: f64,
  both: usize,
  firstC: usize,
  first: usize,
  firstOverflows: usize,
  secondC: usize,
  second: usize,
  secondOverflows: usize,
): void {
  fixedBiquad(from, from + LAG, wraps, firstC, first, firstOverflows);
  // prettier-ignore
  const lowest = f64x2.splat(-limit), highest = f64x2.splat(limit - 1), span = f64x2.splat(2 * limit);
  // prettier-ignore
  let x1 = gather(first, second), x2 = gather(first + 8, second + 8),
    y1 = gather(first + 16, second + 16), y2 = gather(first + 24, second + 24);
  for (let at = from + LAG; at < to; at += 8) {
    const x = gather(at, at - LAG);
    let sum = f64x2.add(v128.load(both, 80), f64x2.mul(v128.load(both), x));
    sum = f64x2.add(sum, f64x2.mul(v128.load(both, 16), x1));
    sum = f64x2.add(sum, f64x2.mul(v128.load(both, 32), x2));
    sum = f64x2.add(sum, f64x2.mul(v128.load(both, 64), y2));
    let y = f64x2.floor(f64x2.add(sum, f64x2.mul(v128.load(both, 48), y1)));
    const outOfRange = v128.or(f64x2.lt(y, lowest), f64x2.gt(y, highest));
    if (v128.any_true(outOfRange)) {
      countIf(i64x2.extract_lane(outOfRange, 0), firstOverflows);
      countIf(i64x2.extract_lane(outOfRange, 1), secondOverflows);
      const wrapCount = f64x2.floor(f64x2.div(f64x2.sub(y, lowest), span));
      y = wraps
        ? f64x2.sub(y, f64x2.mul(wrapCount, span))
        : f64x2.pmin(f64x2.pmax(y, lowest), highest);
    }
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = y;
    scatter(at, at - LAG, y);
  }
  scatter(first, second, x1);
  scatter(first + 8, second + 8, x2);
  scatter(first + 16, second + 16, y1);
  scatter(first + 24, second + 24, y2);
  fixedBiquad(to - LAG, to, wraps, secondC, second, secondOverflows);
}
