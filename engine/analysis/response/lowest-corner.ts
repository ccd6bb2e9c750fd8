import type { Section } from '../../design/types.js';

/**
 * Roughly the lowest frequency at which the response bends, as a fraction of fs. |A(1)| is the
 * product of the poles' distances from z = 1, and a pole that lies near there has its corner at that
 * distance in radians. A numerator of N taps shapes nothing finer than about 1/(2N).
 */
export function lowestCorner(sections: readonly Section[]): number {
  return sections.reduce((lowest, { b, a }) => {
    const product = Math.abs(a.reduce((sum, value) => sum + value, 0));
    const radians = a.length > 1 && product > 0 ? product ** (1 / (a.length - 1)) : Infinity;
    return Math.min(lowest, radians / (2 * Math.PI), 1 / (2 * b.length));
  }, 0.5);
}
