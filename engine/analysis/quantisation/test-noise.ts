/** White noise, uniform from −peak to peak. A seed above 0 always gives the same samples. */
export function testNoise(length: number, peak: number, seed: number): Float64Array {
  // G. Marsaglia, "Xorshift RNGs" (2003). The multiplication spreads a small seed over the word.
  let bits = Math.imul(seed, 0x9e3779b1);
  return new Float64Array(length).map(() => {
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    return (peak * bits) / 2 ** 31;
  });
}
