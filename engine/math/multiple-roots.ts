import { abs, add, distance, div, mul, scale, sub } from './complex.js';
import type { Complex } from './complex.js';
import type { Polynomial } from './polynomial.js';
import { compensatedProber } from './root-probe.js';

/** Estimates that are closer than this many times their uncertainty count as one root. */
const REACH = 200;
const NEWTON_STEPS = 12;

/**
 * Replaces each cluster of m estimates by one root, repeated m times. Round-off of ε scatters the
 * estimates of an m-fold root by ε^(1/m), but that root is a simple root of the (m − 1)-th
 * derivative, where Newton's method finds it accurately.
 */
export function gatherMultipleRoots(
  polynomial: Polynomial,
  roots: readonly Complex[],
  uncertainty: Float64Array,
): Complex[] {
  const reach = roots.map(
    (root, k) => REACH * Math.max(uncertainty[k], Number.EPSILON) * abs(root),
  );
  const ungrouped = new Set([...roots.keys()].filter((k) => !(uncertainty[k] < Number.EPSILON)));
  const gathered = [...roots];
  for (const first of ungrouped) {
    const group = [first];
    ungrouped.delete(first);
    for (const member of group) {
      for (const k of ungrouped) {
        if (distance(roots[member], roots[k]) > Math.min(reach[member], reach[k])) continue;
        group.push(k);
        ungrouped.delete(k);
      }
    }
    if (group.length === 1) continue;
    const mean = scale(group.map((k) => roots[k]).reduce(add), 1 / group.length);
    const centre = newtonRoot(derivative(polynomial, group.length - 1), mean);
    for (const k of group) gathered[k] = centre;
  }
  return gathered;
}

/** The derivative of order `times`, divided by times! so that integer coefficients stay exact. */
function derivative({ re, im }: Polynomial, times: number): Polynomial {
  const binomials = [1];
  for (let k = 1; k < re.length - times; k++) binomials[k] = (binomials[k - 1] * (times + k)) / k;
  binomials.reverse();
  const part = (values: readonly number[]): number[] => binomials.map((c, k) => c * values[k]);
  return { re: part(re), im: im && part(im) };
}

function newtonRoot(polynomial: Polynomial, start: Complex): Complex {
  const probe = compensatedProber(polynomial);
  let z = start;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const { value, slope } = probe(z);
    const relativeStep = div(value, slope);
    if (!Number.isFinite(abs(relativeStep))) break;
    z = sub(z, mul(z, relativeStep));
    if (abs(relativeStep) < Number.EPSILON) break;
  }
  return z;
}
