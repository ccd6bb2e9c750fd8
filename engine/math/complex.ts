export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const ONE = complex(1);

export const polar = (radius: number, angle: number): Complex =>
  complex(radius * Math.cos(angle), radius * Math.sin(angle));
export const abs = (z: Complex): number => Math.hypot(z.re, z.im);
export const arg = (z: Complex): number => Math.atan2(z.im, z.re);
export const conj = (z: Complex): Complex => complex(z.re, -z.im);
export const add = (x: Complex, y: Complex): Complex => complex(x.re + y.re, x.im + y.im);
export const sub = (x: Complex, y: Complex): Complex => complex(x.re - y.re, x.im - y.im);
export const scale = (z: Complex, factor: number): Complex => complex(z.re * factor, z.im * factor);
export const distance = (x: Complex, y: Complex): number => Math.hypot(x.re - y.re, x.im - y.im);
export const mul = (x: Complex, y: Complex): Complex =>
  complex(x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re);

/** Divides without overflow in between (Smith, "Algorithm 116: Complex division", 1962). */
export function div(x: Complex, y: Complex): Complex {
  if (Math.abs(y.re) >= Math.abs(y.im)) {
    const ratio = y.im / y.re;
    const denominator = y.re + y.im * ratio;
    return complex((x.re + x.im * ratio) / denominator, (x.im - x.re * ratio) / denominator);
  }
  const ratio = y.re / y.im;
  const denominator = y.re * ratio + y.im;
  return complex((x.re * ratio + x.im) / denominator, (x.im * ratio - x.re) / denominator);
}

/** The principal square root. */
export function sqrt(z: Complex): Complex {
  const larger = Math.sqrt((abs(z) + Math.abs(z.re)) / 2);
  if (larger === 0) return complex(0);
  const smaller = z.im / (2 * larger);
  return z.re >= 0
    ? complex(larger, smaller)
    : complex(Math.abs(smaller), z.im < 0 ? -larger : larger);
}
