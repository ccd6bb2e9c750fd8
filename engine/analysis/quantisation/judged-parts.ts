import type { Design } from '../../design/types.js';
import { realizeWith } from '../../filter/realize.js';
import type { StageCache } from '../../filter/stage-cache.js';
import { stageFilter } from '../../filter/stage-filter.js';
import type { Filter } from '../../filter/types.js';

export const hasBands = ({ compliance }: Filter): boolean => compliance.bands.length > 0;

export function inDoublePrecision(design: Design, cache: StageCache): Filter {
  const implementation = { ...design.implementation, arithmetic: 'double' } as const;
  return realizeWith({ ...design, implementation }, cache);
}

/**
 * The filters that rounding must leave sound. That is the whole, unless stages of its chain have
 * bands. Those stages are then judged alone, and the others by the whole's bands or else alone too.
 */
export function judgedParts(filter: Filter): Filter[] {
  const stages = (filter.chain ?? [])
    .map((_, index) => stageFilter(filter, index))
    .filter(({ sections }) => sections.length > 0);
  if (!stages.some(hasBands)) return [filter];
  return hasBands(filter) ? [filter, ...stages.filter(hasBands)] : stages;
}
