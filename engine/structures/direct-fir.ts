import { df1 } from './direct-form-1.js';
import type { StructureDefinition } from './types.js';

/** Direct Form I without feedback: a tapped delay line. */
export const direct: StructureDefinition<'df1'> = {
  ...df1,
  label: 'Direct FIR',
  shortLabel: 'Direct',
  kind: 'fir',
  counterpart: 'df1',
};
