import { abs, arg, complex, conj, div, mul, scale, sqrt } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import { sinc } from '../../math/special-functions.js';
import * as on from '../complex-functions.js';
import { mapElements } from '../values.js';
import type { ScriptFunction } from './call.js';

type Change = (z: Complex) => Complex;

/** Uses the real function wherever that is defined, as it is more accurate than the complex one. */
function either(real: (x: number) => number, otherwise: Change): Change {
  return (z) => {
    const value = z.im === 0 ? real(z.re) : NaN;
    return Number.isNaN(value) ? otherwise(z) : complex(value);
  };
}

const bothParts =
  (change: (x: number) => number): Change =>
  (z) =>
    complex(change(z.re), change(z.im));
const logarithm =
  (base: number): Change =>
  (z) =>
    scale(on.ln(z), 1 / Math.log(base));
const roundAway = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));
const complexSinc: Change = (z) => div(on.sin(scale(z, Math.PI)), scale(z, Math.PI));

function each(name: string, help: string, change: Change, own = false): ScriptFunction {
  return { name, parameters: 'X', help, own, run: (call) => mapElements(call.matrix(0), change) };
}

export const ELEMENTARY: readonly ScriptFunction[] = [
  each('abs', 'Magnitude.', (z) => complex(abs(z))),
  each('angle', 'Phase in radians, from −π to π.', (z) => complex(arg(z))),
  each('real', 'Real part.', (z) => complex(z.re)),
  each('imag', 'Imaginary part.', (z) => complex(z.im), true),
  each('conj', 'Complex conjugate.', conj),
  each('ceil', 'Rounds up.', bothParts(Math.ceil)),
  each('floor', 'Rounds down.', bothParts(Math.floor), true),
  each('round', 'Rounds to the nearest whole number, halves away from 0†.', bothParts(roundAway)),
  each('sqr', 'Square.', (z) => mul(z, z)),
  each('sqrt', 'Principal square root.', either(Math.sqrt, sqrt)),
  each('exp', 'e to the power X.', on.exp),
  each('pow2', '2 to the power X.', (z) => on.power(complex(2), z)),
  each('pow10', '10 to the power X.', (z) => on.power(complex(10), z)),
  each('ln', 'Natural logarithm.', on.ln, true),
  each('log2', 'Logarithm to base 2.', either(Math.log2, logarithm(2)), true),
  each('log10', 'Logarithm to base 10.', either(Math.log10, logarithm(10)), true),
  each('sin', 'Sine of radians.', on.sin),
  each('cos', 'Cosine of radians.', on.cos),
  each('tan', 'Tangent of radians.', either(Math.tan, on.tan)),
  each('asin', 'Inverse sine.', either(Math.asin, on.asin), true),
  each('acos', 'Inverse cosine.', either(Math.acos, on.acos), true),
  each('atan', 'Inverse tangent.', either(Math.atan, on.atan), true),
  each('sinh', 'Hyperbolic sine.', on.sinh),
  each('cosh', 'Hyperbolic cosine.', on.cosh),
  each('tanh', 'Hyperbolic tangent.', either(Math.tanh, on.tanh)),
  each('sinc', 'sin(πX) / (πX), and 1 at 0.', either(sinc, complexSinc), true),
];
