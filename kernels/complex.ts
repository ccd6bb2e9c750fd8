// A complex number is one vector: re in lane 0 and im in lane 1.

/** z·j: it swaps the lanes, and flips the sign bit of the new real part. */
export function timesJ(z: v128): v128 {
  return v128.xor(f64x2.shuffle(z, z, 1, 0), i64x2(i64.MIN_VALUE, 0));
}

/** z·(re + j·im), where `re` and `im` fill both their lanes. */
export function times(z: v128, re: v128, im: v128): v128 {
  return f64x2.add(f64x2.mul(z, re), f64x2.mul(timesJ(z), im));
}

/** z·(re − j·im). */
export function timesConjugate(z: v128, re: v128, im: v128): v128 {
  return f64x2.sub(f64x2.mul(z, re), f64x2.mul(timesJ(z), im));
}
