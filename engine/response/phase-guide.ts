import { abs, arg, conj, div, ONE, scale } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import type { CirclePoint } from './circle-point.js';

/**
 * A polynomial's phase in radians, continuous in ω and right up to a multiple of π. It tells
 * which turn a phase lies on without looking at neighbouring frequencies.
 */
export type PhaseGuide = (point: CirclePoint) => number;

/** The guide of symmetric or antisymmetric coefficients, which delay by half their degree. */
export function linearGuide(degree: number, antisymmetric: boolean): PhaseGuide {
  const offset = antisymmetric ? -Math.PI / 2 : 0;
  return ({ omega }) => offset - (omega * degree) / 2;
}

/** The guide of lead · Π(1 − root·z⁻¹). Roots within `tolerance` of the unit circle count as on it. */
export function rootsGuide(
  lead: Complex,
  roots: readonly Complex[],
  tolerance: number,
): PhaseGuide {
  const inside: number[] = [];
  const mirrored: number[] = [];
  let offset = arg(lead);
  let delay = 0;
  for (const root of roots) {
    const excess = abs(root) - 1;
    if (excess < -tolerance) {
      inside.push(root.re, root.im);
    } else if (excess > tolerance) {
      // 1 − r·z⁻¹ = −r·z⁻¹ · (1 − z/r)
      const { re, im } = conj(div(ONE, root));
      mirrored.push(re, im);
      offset += arg(scale(root, -1));
      delay += 1;
    } else {
      // 1 − e^(j(θ − ω)) = 2·sin((ω − θ)/2) · e^(j(θ − ω + π)/2)
      offset += (arg(root) + Math.PI) / 2;
      delay += 0.5;
    }
  }
  offset -= Math.PI * Math.ceil(offset / Math.PI - 0.25);
  const [near, far] = [new Float64Array(inside), new Float64Array(mirrored)];
  return (point) =>
    offset - delay * point.omega + windingAngle(near, point) - windingAngle(far, point);
}

/**
 * Σ arg(1 − root·e^(−jω)) for roots inside the circle, where no factor turns by over 90°.
 * It multiplies the factors and counts how often the product crosses the negative real axis.
 * @param roots Real and imaginary parts in turn.
 */
function windingAngle(roots: Float64Array, { halfCos, halfSin }: CirclePoint): number {
  if (roots.length === 0) return 0;
  const cos = (halfCos - halfSin) * (halfCos + halfSin);
  const sin = 2 * halfSin * halfCos;
  let re = 1;
  let im = 0;
  let turns = 0;
  for (let k = 0; k < roots.length; k += 2) {
    const factorRe = 1 - roots[k] * cos - roots[k + 1] * sin;
    const factorIm = roots[k] * sin - roots[k + 1] * cos;
    const nextRe = re * factorRe - im * factorIm;
    const nextIm = re * factorIm + im * factorRe;
    if (re < 0 && im < 0 !== nextIm < 0) turns += im < 0 ? -1 : 1;
    const size = Math.abs(nextRe) + Math.abs(nextIm);
    re = nextRe;
    im = nextIm;
    if (size > 1e-100 && size < 1e100) continue;
    re /= size;
    im /= size;
  }
  // Adding 0 turns −0, which atan2 reads as below the axis, into 0.
  return Math.atan2(im + 0, re) + 2 * Math.PI * turns;
}
