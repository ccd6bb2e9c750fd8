import { taps } from './terms.js';
import type { StructureDefinition } from './types.js';

/** One sum over the past inputs and the past outputs, each in a delay line of its own. */
export const df1: StructureDefinition<'direct'> = {
  label: 'Direct Form I',
  kind: 'iir',
  counterpart: 'direct',
  supportsFixedPoint: true,
  needsScaling: false,
  equations: ({ b, feedback }) => [
    { signal: 'y', terms: [...taps('x', b), ...taps('y', feedback, 1)] },
  ],
};
