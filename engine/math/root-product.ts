import { complex } from './complex.js';
import type { Complex } from './complex.js';

/** The number value · 2^twos, which may be too large or too small for a double. */
export interface Scaled {
  readonly value: Complex;
  readonly twos: number;
}

/** x · 2^twos, in two steps because 2^twos alone may overflow or underflow. */
export function timesPowerOfTwo(x: number, twos: number): number {
  const half = Math.trunc(twos / 2);
  return x === 0 ? 0 : x * 2 ** half * 2 ** (twos - half);
}

/** Evaluates Π(z − root), for |z| ≤ 1, without overflow or underflow on the way. */
export function rootProduct(roots: readonly Complex[]): (z: Complex) => Scaled {
  const shifts = roots.map(({ re, im }) =>
    Math.floor(Math.log2(Math.max(Math.abs(re), Math.abs(im), 1))),
  );
  const shift = shifts.reduce((sum, twos) => sum + twos, 0);
  const units = Float64Array.from(shifts, (twos) => 2 ** -twos);
  const rootsRe = Float64Array.from(roots, ({ re }) => re);
  const rootsIm = Float64Array.from(roots, ({ im }) => im);
  return ({ re: x, im: y }) => {
    let re = 1;
    let im = 0;
    let twos = shift;
    for (let k = 0; k < units.length; k++) {
      const factorRe = (x - rootsRe[k]) * units[k];
      const factorIm = (y - rootsIm[k]) * units[k];
      const nextRe = re * factorRe - im * factorIm;
      im = re * factorIm + im * factorRe;
      re = nextRe;
      const size = Math.abs(re) + Math.abs(im);
      if (size > 1e-9 && size < 1e9) continue;
      if (size === 0) break;
      const excess = Math.max(Math.round(Math.log2(size)), -1000);
      re *= 2 ** -excess;
      im *= 2 ** -excess;
      twos += excess;
    }
    return { value: complex(re, im), twos };
  };
}
