import { structuresOf } from '../structures/structures.js';
import type { Structure } from '../structures/structures.js';
import type { Filter } from './types.js';

/** The structure that each of `filter.sections` runs in. H2 is always transposed. */
export function sectionStructures({ stages, design }: Filter): Structure[] {
  const { structure } = design.implementation;
  return [
    ...structuresOf(stages.h1, structure),
    ...structuresOf(stages.h2, 'df2t'),
    ...structuresOf(stages.allpass, structure),
  ];
}
