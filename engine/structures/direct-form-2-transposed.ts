import type { StructureDefinition, Term } from './types.js';

/**
 * Direct Form II with every branch reversed, so that the delays hold partial sums:
 * y = s1[n − 1] + b0·x, and then sk = s(k+1)[n − 1] + bk·x − ak·y from k = 1.
 */
export const df2t: StructureDefinition<'transposed'> = {
  label: 'Direct Form II Transposed',
  kind: 'iir',
  counterpart: 'transposed',
  supportsFixedPoint: true,
  needsScaling: false,
  equations({ b, feedback }) {
    const order = Math.max(b.length - 1, feedback.length);
    return Array.from({ length: order + 1 }, (_, k) => {
      const terms: Term[] = [];
      if (k < order) terms.push({ signal: `s${k + 1}`, delay: 1 });
      if (k < b.length) terms.push({ signal: 'x', delay: 0, gain: b[k] });
      if (k === 0) return { signal: 'y', terms };
      if (k <= feedback.length) terms.push({ signal: 'y', delay: 0, gain: feedback[k - 1] });
      return { signal: `s${k}`, terms, isPartialSum: true };
    });
  },
};
