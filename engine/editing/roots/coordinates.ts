import { abs, arg, complex, scale } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';

export interface PolarRoot {
  readonly radius: number;
  /** Hz, from −fs/2 to fs/2. */
  readonly frequency: number;
}

export function polarOf(root: Complex, fs: number): PolarRoot {
  const angle = arg(complex(root.re + 0, root.im + 0));
  return { radius: abs(root), frequency: (angle / (2 * Math.PI)) * fs };
}

/** The point in the z-plane. It is exactly on an axis at 0 Hz, ±fs/4 and ±fs/2. */
export function pointAt({ radius, frequency }: PolarRoot, fs: number): Complex {
  const cycles = frequency / fs - Math.round(frequency / fs);
  const size = Math.abs(cycles);
  const cos = Math.sin(2 * Math.PI * (0.25 - size));
  const sin = Math.sign(cycles) * Math.sin(2 * Math.PI * Math.min(size, 0.5 - size));
  return complex(radius * cos + 0, radius * sin + 0);
}

/** Moves a point onto the real axis, the unit circle or both, if it is within `tolerance` of them. */
export function snapPoint(point: Complex, tolerance: number): Complex {
  const flat = Math.abs(point.im) <= tolerance ? complex(point.re) : point;
  const radius = abs(flat);
  if (radius === 0 || !(Math.abs(radius - 1) <= tolerance)) return flat;
  return flat.im === 0 ? complex(Math.sign(flat.re)) : scale(flat, 1 / radius);
}
