import { taps } from './terms.js';
import type { StructureDefinition } from './types.js';

/** The poles come first and the zeros second, so that both use one delay line, of w. */
export const df2: StructureDefinition<'direct'> = {
  label: 'Direct Form II',
  kind: 'iir',
  counterpart: 'direct',
  supportsFixedPoint: true,
  needsScaling: true,
  equations: ({ b, feedback }) => [
    { signal: 'w', terms: [{ signal: 'x', delay: 0 }, ...taps('w', feedback, 1)] },
    { signal: 'y', terms: taps('w', b) },
  ],
};
