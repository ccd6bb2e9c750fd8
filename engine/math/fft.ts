export interface Twiddles {
  readonly cos: Float64Array;
  readonly sin: Float64Array;
}

/** Larger tables are rebuilt on each call, so that one huge transform does not pin its memory. */
const MAX_CACHED_SIZE = 2 ** 18;
const twiddlesBySize = new Map<number, Twiddles>();

/** The twiddle factors: cos and sin of 2πk/size, for k below size/2. */
export function twiddlesFor(size: number): Twiddles {
  const cached = twiddlesBySize.get(size);
  if (cached) return cached;
  const twiddles = { cos: new Float64Array(size >> 1), sin: new Float64Array(size >> 1) };
  for (let k = 0; k < size >> 1; k++) {
    twiddles.cos[k] = Math.cos((2 * Math.PI * k) / size);
    twiddles.sin[k] = Math.sin((2 * Math.PI * k) / size);
  }
  if (size <= MAX_CACHED_SIZE) twiddlesBySize.set(size, twiddles);
  return twiddles;
}

function reverseBits(re: Float64Array, im: Float64Array): void {
  for (let index = 1, reversed = 0; index < re.length; index++) {
    let bit = re.length >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed ^= bit;
    if (index < reversed) {
      // prettier-ignore
      const heldRe = re[index], heldIm = im[index];
      re[index] = re[reversed];
      im[index] = im[reversed];
      re[reversed] = heldRe;
      im[reversed] = heldIm;
    }
  }
}

/** The smallest power of two that is at least `count`. */
export function nextPowerOfTwo(count: number): number {
  let size = 1;
  while (size < count) size *= 2;
  return size;
}

/**
 * X[k] = Σ x[n]·e^(−j2πkn/N), in place. N must be a power of two (Cooley and Tukey, "An algorithm
 * for the machine calculation of complex Fourier series", 1965).
 */
export function fft(re: Float64Array, im: Float64Array): void {
  const size = re.length;
  if (im.length !== size || size !== nextPowerOfTwo(size)) {
    throw new RangeError(
      `An FFT needs two arrays of one power-of-two length, not ${size} and ${im.length}.`,
    );
  }
  const { cos, sin } = twiddlesFor(size);
  reverseBits(re, im);
  const isOddPower = Math.clz32(size) % 2 === 0;
  if (isOddPower) [re, im].forEach(addPairs);
  for (let quarter = isOddPower ? 2 : 1; quarter < size; quarter *= 4) {
    joinQuarters(re, im, quarter, cos, sin);
  }
}

/** The first radix-2 stage, for a size that is not a power of four. */
function addPairs(values: Float64Array): void {
  for (let index = 0; index < values.length; index += 2) {
    const second = values[index + 1];
    values[index + 1] = values[index] - second;
    values[index] += second;
  }
}

/** Two radix-2 stages in one pass: it joins each four transforms of length `quarter` into one. */
// prettier-ignore
function joinQuarters(re: Float64Array, im: Float64Array, quarter: number, cos: Float64Array, sin: Float64Array): void {
  const stride = (re.length / (4 * quarter)) | 0;
  for (let start = 0; start < re.length; start += 4 * quarter) {
    for (let a = start, k = 0; a < start + quarter; a++, k += stride) {
      const b = a + quarter, c = b + quarter, d = c + quarter,
        cos1 = cos[k], sin1 = sin[k], cos2 = cos[2 * k], sin2 = sin[2 * k],
        bRe = re[b] * cos2 + im[b] * sin2, bIm = im[b] * cos2 - re[b] * sin2,
        dRe = re[d] * cos2 + im[d] * sin2, dIm = im[d] * cos2 - re[d] * sin2,
        evenRe = re[a] + bRe, evenIm = im[a] + bIm, oddRe = re[a] - bRe, oddIm = im[a] - bIm,
        sumRe = re[c] + dRe, sumIm = im[c] + dIm, gapRe = re[c] - dRe, gapIm = im[c] - dIm,
        turnedRe = sumRe * cos1 + sumIm * sin1, turnedIm = sumIm * cos1 - sumRe * sin1,
        crossRe = gapIm * cos1 - gapRe * sin1, crossIm = -gapRe * cos1 - gapIm * sin1;
      re[a] = evenRe + turnedRe;
      im[a] = evenIm + turnedIm;
      re[b] = oddRe + crossRe;
      im[b] = oddIm + crossIm;
      re[c] = evenRe - turnedRe;
      im[c] = evenIm - turnedIm;
      re[d] = oddRe - crossRe;
      im[d] = oddIm - crossIm;
    }
  }
}

/** The inverse of `fft`, in place, with the factor 1/N. */
export function inverseFft(re: Float64Array, im: Float64Array): void {
  fft(im, re);
  for (let index = 0; index < re.length; index++) {
    re[index] /= re.length;
    im[index] /= re.length;
  }
}
