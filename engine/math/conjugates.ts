import type { Complex } from './complex.js';

/** A root is another's conjugate if it is this close to that conjugate, relative to its size. */
const PAIR_TOLERANCE = 1e-12;

/** Allows the tiny imaginary part that a real root gets when it is computed from an angle of π. */
export function isRealRoot({ re, im }: Complex): boolean {
  return Math.abs(im) <= 4 * Number.EPSILON * Math.abs(re);
}

/**
 * The index of each root's conjugate, or −1 where it has none. Two equal real roots are a pair.
 * Of several candidates the next in the list wins, so that neighbours stay together.
 */
export function conjugatePartners(roots: readonly Complex[]): number[] {
  const partners = roots.map(() => -1);
  roots.forEach((root, index) => {
    if (partners[index] >= 0) return;
    const real = isRealRoot(root);
    const reach = PAIR_TOLERANCE * (Math.abs(root.re) + Math.abs(root.im));
    for (let other = index + 1; other < roots.length; other++) {
      const { re, im } = roots[other];
      const mirrors = real
        ? re === root.re && isRealRoot(roots[other])
        : Math.abs(re - root.re) + Math.abs(im + root.im) <= reach && im * root.im <= 0;
      if (!mirrors || partners[other] >= 0) continue;
      partners[index] = other;
      partners[other] = index;
      return;
    }
  });
  return partners;
}

/** Whether every root is real or has its conjugate in the list, as for a real polynomial. */
export function isConjugateClosed(roots: readonly Complex[]): boolean {
  return conjugatePartners(roots).every((partner, k) => partner >= 0 || isRealRoot(roots[k]));
}
