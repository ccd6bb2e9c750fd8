import { isChain } from './bands.js';
import { DesignError, isDesignError } from './design-error.js';
import type { ChainStage, Design, H1, Stage } from './types.js';

/** The stages of H1, bypassed ones included. An H1 that is no chain is its own only stage. */
export function stagesOf(h1: H1 | null): readonly ChainStage[] {
  if (h1 === null) return [];
  return isChain(h1) ? h1.stages : [h1];
}

export const isEnabled = (stage: ChainStage): boolean => stage.enabled !== false;

/** The stage without the fields that only say how its chain lists it. */
export function bareStage({ name: _name, enabled: _enabled, ...stage }: ChainStage): Stage {
  return stage as Stage;
}

/** The path of a stage, as errors name it. */
export function stagePath(h1: H1 | null, index: number): string {
  return isChain(h1) ? `h1.stages[${index}]` : 'h1';
}

/**
 * The design with one stage in the place of its chain. Whatever reads or edits H1 can then read or
 * edit that stage. A design without a chain is returned as it is.
 */
export function stageDesign(design: Design, index: number): Design {
  const { h1 } = design;
  if (!isChain(h1)) return design;
  return { ...design, h1: index in h1.stages ? bareStage(h1.stages[index]) : null };
}

/** Runs work that takes a stage of a chain for H1, and gives its refusal the stage's own path. */
export function asStage<Result>(index: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!isDesignError(error)) throw error;
    throw new DesignError(error.field.replace(/^h1\b/, `h1.stages[${index}]`), error.message);
  }
}
