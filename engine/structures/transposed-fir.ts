import { df2t } from './direct-form-2-transposed.js';
import type { StructureDefinition } from './types.js';

/** Direct Form II Transposed without feedback. */
export const transposed: StructureDefinition<'df2t'> = {
  ...df2t,
  label: 'Transposed FIR',
  shortLabel: 'Transposed',
  kind: 'fir',
  counterpart: 'df2t',
};
