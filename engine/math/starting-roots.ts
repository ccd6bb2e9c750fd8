import type { Polynomial } from './polynomial.js';

/** Estimates of every root, as parallel arrays. */
export interface RootEstimates {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/**
 * These rotate each circle's points, to keep them off the real axis and out of line with the points
 * of the previous circle.
 */
const TWIST_RADIANS = 0.7;
const GOLDEN_TURN = (Math.sqrt(5) - 1) / 2;

/**
 * First guesses for the roots, evenly spaced on circles. The radii come from the upper convex hull
 * of log|c[k]|, the Newton polygon, so that roots of any size get a guess of about their size
 * (Bini, "Numerical computation of polynomial zeros by means of Aberth's method", 1996).
 */
export function startingRoots({ re, im }: Polynomial): RootEstimates {
  const logs = re.map((value, k) => Math.log(Math.hypot(value, im?.[k] ?? 0)));
  const slope = (from: number, to: number): number => (logs[to] - logs[from]) / (to - from);
  const hull: number[] = [];
  logs.forEach((log, k) => {
    if (log === -Infinity) return;
    for (let top = hull.length - 1; top > 0; top--) {
      // The margin joins nearly equal radii into one evenly filled circle.
      if (slope(hull[top - 1], hull[top]) > slope(hull[top], k) + 1e-3) break;
      hull.pop();
    }
    hull.push(k);
  });

  const roots = { re: new Float64Array(re.length - 1), im: new Float64Array(re.length - 1) };
  for (let edge = 1; edge < hull.length; edge++) {
    const [from, to] = [hull[edge - 1], hull[edge]];
    const radius = Math.exp(slope(from, to));
    for (let k = from; k < to; k++) {
      const angle = (2 * Math.PI * (k - from + edge * GOLDEN_TURN)) / (to - from) + TWIST_RADIANS;
      roots.re[k] = radius * Math.cos(angle);
      roots.im[k] = radius * Math.sin(angle);
    }
  }
  return roots;
}
