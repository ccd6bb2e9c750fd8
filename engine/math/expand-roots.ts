import { complex, mul, ONE, polar, scale } from './complex.js';
import type { Complex } from './complex.js';
import { isConjugateClosed } from './conjugates.js';
import { inverseFft, nextPowerOfTwo } from './fft.js';
import { productError, sumError } from './horner.js';
import type { Polynomial } from './polynomial.js';
import { rootProduct, timesPowerOfTwo } from './root-product.js';
import type { Scaled } from './root-product.js';

/**
 * The most roots that are multiplied out directly. Each can cost one bit of accuracy, and carrying
 * the rounding errors gives 53 spare bits.
 */
const LONGEST_MULTIPLIED = 48;
/** Coefficients count as linear-phase if Σ|c[k] ∓ c[N − k]| is within this fraction of Σ|c|. */
const SYMMETRY_TOLERANCE = 1e-11;

/**
 * The coefficients of gain · Π(1 − root·z⁻¹), accurate whatever the order of the roots. They are
 * real when the roots come in conjugate pairs and the gain is real. A coefficient that is too large
 * for a double is infinite.
 */
export function expandRoots(
  roots: readonly Complex[],
  gain: Scaled = { value: ONE, twos: 0 },
): Polynomial {
  const real = isConjugateClosed(roots);
  const expand = roots.length > LONGEST_MULTIPLIED ? fromUnitCircle : multipliedOut;
  const terms = expand(roots, real).map(({ value, twos }) => {
    const { re, im } = mul(real ? complex(value.re) : value, gain.value);
    return complex(timesPowerOfTwo(re, twos + gain.twos), timesPowerOfTwo(im, twos + gain.twos));
  });
  const re = terms.map((term) => term.re);
  if (terms.some(({ im }) => im !== 0)) return { re, im: terms.map(({ im }) => im) };
  return { re: roots.length > LONGEST_MULTIPLIED ? symmetrised(re) : re };
}

/**
 * Multiplies by one root at a time. `low` holds the rounding error of each coefficient in `high`.
 */
function multipliedOut(roots: readonly Complex[]): Scaled[] {
  const high = [ONE, ...roots.map(() => complex(0))];
  const low = high.map(() => complex(0));
  const lost = (sum: number, x: number, y: number, u: number, v: number): number =>
    productError(x, y) + productError(u, v) + sumError(x * y, u * v) + sumError(sum, x * y + u * v);
  roots.forEach((root, count) => {
    const factor = scale(root, -1);
    for (let k = count + 1; k > 0; k--) {
      const [own, before] = [high[k], high[k - 1]];
      const [term, carried] = [mul(factor, before), mul(factor, low[k - 1])];
      high[k] = complex(own.re + term.re, own.im + term.im);
      low[k] = complex(
        low[k].re + carried.re + lost(own.re, factor.re, before.re, -factor.im, before.im),
        low[k].im + carried.im + lost(own.im, factor.re, before.im, factor.im, before.re),
      );
    }
  });
  return high.map(({ re, im }, k) => ({ value: complex(re + low[k].re, im + low[k].im), twos: 0 }));
}

/**
 * Evaluates the product around the unit circle, and takes the inverse FFT. Neither step suffers the
 * cancellation that multiplying out many roots does.
 */
function fromUnitCircle(roots: readonly Complex[], real: boolean): Scaled[] {
  const size = nextPowerOfTwo(roots.length + 1);
  const product = rootProduct(roots);
  const samples = Array.from({ length: real ? size / 2 + 1 : size }, (_, k) =>
    product(polar(1, (-2 * Math.PI * k) / size)),
  );
  const twos = samples.reduce(
    (most, sample) => (sample.value.re || sample.value.im ? Math.max(most, sample.twos) : most),
    -Infinity,
  );
  const [re, im] = [new Float64Array(size), new Float64Array(size)];
  for (let k = 0; k < size; k++) {
    const sample = samples[k] ?? samples[size - k];
    re[k] = timesPowerOfTwo(sample.value.re, sample.twos - twos);
    im[k] = timesPowerOfTwo(sample.value.im, sample.twos - twos) * (samples[k] ? 1 : -1);
  }
  inverseFft(re, im);
  // The end coefficients may be far below the transform's round-off, but are known exactly.
  const inner = roots.slice(1).map((_, k) => {
    const power = roots.length - 1 - k;
    return { value: complex(re[power], im[power]), twos };
  });
  return [{ value: ONE, twos: 0 }, ...inner, product(complex(0))];
}

/** Makes nearly symmetric or antisymmetric taps exactly so, which keeps their phase linear. */
function symmetrised(taps: number[]): number[] {
  const last = taps.length - 1;
  const total = (values: number[]): number => values.reduce((sum, x) => sum + Math.abs(x), 0);
  for (const sign of [1, -1]) {
    const mirror = taps.map((_, k) => sign * taps[last - k]);
    const skew = total(taps.map((tap, k) => tap - mirror[k]));
    if (!(skew <= SYMMETRY_TOLERANCE * total(taps))) continue;
    const inner = taps.map((tap, k) => (tap + mirror[k]) / 2).slice(1, last);
    return [taps[0], ...inner, sign * taps[0]];
  }
  return taps;
}
