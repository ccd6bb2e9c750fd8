import { abs, add, arg, complex, div, mul, ONE, polar, scale, sqrt, sub } from '../math/complex.js';
import type { Complex } from '../math/complex.js';

// Principal values, with the branch cuts of C and NumPy.

const LARGEST_MULTIPLIED_POWER = 1024;
/** Past this, tanh is ±1 to the last digit, and cosh would soon overflow. */
const TANH_LIMIT = 40;

const timesI = ({ re, im }: Complex): Complex => complex(-im, re);
const overI = ({ re, im }: Complex): Complex => complex(im, -re);

export const exp = ({ re, im }: Complex): Complex => polar(Math.exp(re), im);
export const ln = (z: Complex): Complex => complex(Math.log(abs(z)), arg(z));

export const cosh = ({ re, im }: Complex): Complex =>
  complex(Math.cosh(re) * Math.cos(im), Math.sinh(re) * Math.sin(im));
export const sinh = ({ re, im }: Complex): Complex =>
  complex(Math.sinh(re) * Math.cos(im), Math.cosh(re) * Math.sin(im));
export const tanh = (z: Complex): Complex =>
  Math.abs(z.re) > TANH_LIMIT ? complex(Math.sign(z.re)) : div(sinh(z), cosh(z));

export const cos = (z: Complex): Complex => cosh(timesI(z));
export const sin = (z: Complex): Complex => overI(sinh(timesI(z)));
export const tan = (z: Complex): Complex => overI(tanh(timesI(z)));

/** Kahan's formula, from "Branch cuts for complex elementary functions", 1987. */
export function asin(z: Complex): Complex {
  const [below, above] = [sqrt(sub(ONE, z)), sqrt(add(ONE, z))];
  const im = Math.asinh(below.re * above.im - below.im * above.re);
  return complex(Math.atan2(z.re, mul(below, above).re), z.im === 0 ? Math.abs(im) : im);
}

export const acos = (z: Complex): Complex => sub(complex(Math.PI / 2), asin(z));

export function atan({ re, im }: Complex): Complex {
  return complex(
    Math.atan2(2 * re, 1 - re * re - im * im) / 2,
    Math.log1p((4 * im) / (re * re + (1 - im) ** 2)) / 4,
  );
}

export function power(base: Complex, exponent: Complex): Complex {
  const isWhole = exponent.im === 0 && Number.isInteger(exponent.re);
  if (base.im === 0 && exponent.im === 0 && (isWhole || base.re >= 0)) {
    return complex(base.re ** exponent.re);
  }
  if (isWhole && Math.abs(exponent.re) <= LARGEST_MULTIPLIED_POWER) {
    const product = repeated(base, Math.abs(exponent.re), ONE, mul);
    return exponent.re < 0 ? div(ONE, product) : product;
  }
  if (abs(base) === 0) return complex(exponent.re > 0 ? 0 : NaN);
  return exp(exponent.im === 0 ? scale(ln(base), exponent.re) : mul(ln(base), exponent));
}

/** `base` to a whole power, by repeated squaring. `unit` is the result for a power of 0. */
export function repeated<Factor>(
  base: Factor,
  times: number,
  unit: Factor,
  multiply: (x: Factor, y: Factor) => Factor,
): Factor {
  if (times <= 1) return times === 1 ? base : unit;
  const half = repeated(base, Math.floor(times / 2), unit, multiply);
  const square = multiply(half, half);
  return times % 2 === 1 ? multiply(square, base) : square;
}
