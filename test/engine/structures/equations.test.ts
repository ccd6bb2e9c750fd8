import { expect, it } from 'vitest';
import { countOperations, equationsOf } from '../../../engine/structures/equations.js';
import { structureFor } from '../../../engine/structures/structures.js';

const biquad = { b: [0.1, 0.2, 0.3], feedback: [0.4, 0.5] };
const fourTaps = { b: [0.1, 0.2, 0.3, 0.4], feedback: [] };

/** The unit delays of a block diagram: each signal needs as many as its oldest use. */
function countDelays(equations) {
  const longest = {};
  for (const { signal, delay } of equations.flatMap(({ terms }) => terms)) {
    longest[signal] = Math.max(delay, longest[signal] ?? 0);
  }
  return Object.values(longest).reduce((sum, delay) => sum + delay);
}

it.each([
  ['df1', biquad, 5, 4, 4],
  ['df2', biquad, 5, 4, 2],
  ['df2t', biquad, 5, 4, 2],
  ['direct', fourTaps, 4, 3, 3],
  ['transposed', fourTaps, 4, 3, 3],
])(
  '%s has the parts of its textbook diagram',
  (structure, lists, multiplies, additions, delays) => {
    const equations = equationsOf(structure, lists);
    expect(countOperations(equations)).toEqual({ multiplies, additions });
    expect(countDelays(equations)).toBe(delays);
  },
);

it.each([
  ['df1', 'df1', 'direct'],
  ['df2', 'df2', 'direct'],
  ['df2t', 'df2t', 'transposed'],
  ['direct', 'df1', 'direct'],
  ['transposed', 'df2t', 'transposed'],
])('%s runs an IIR as %s and an FIR as %s', (chosen, iir, fir) => {
  expect([structureFor(chosen, 'iir'), structureFor(chosen, 'fir')]).toEqual([iir, fir]);
});
