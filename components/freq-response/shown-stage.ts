import { isChain, stageName } from '../../engine/entries/design.js';
import { stageFilter } from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';

/** The selected stage of a chain, as a filter of its own. */
export interface ShownStage {
  readonly name: string;
  readonly filter: Filter;
}

/** There is none to show without a chain, or if the stage is bypassed. */
export function shownStage(filter: Filter, index: number): ShownStage | undefined {
  const { h1 } = filter.design;
  if (!isChain(h1) || !filter.chain?.[index]?.sections.length) return undefined;
  return { name: stageName(h1.stages[index]), filter: stageFilter(filter, index) };
}
