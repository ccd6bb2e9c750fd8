import { isChain } from '../design/bands.js';
import { isEnabled, stageDesign, stagesOf } from '../design/chain.js';
import { activeH1 } from '../design/script-stage.js';
import type { Design } from '../design/types.js';

/** The indices of those stages of H1 that the signal passes through. */
export function enabledIndices(design: Design): number[] {
  return stagesOf(activeH1(design)).flatMap((stage, index) => (isEnabled(stage) ? [index] : []));
}

/** Like `stageDesign`, but a bypassed stage leaves no H1, so it has no roots, bands or handles. */
export function enabledStageDesign(design: Design, index: number): Design {
  if (!isChain(design.h1)) return design;
  return enabledIndices(design).includes(index)
    ? stageDesign(design, index)
    : { ...design, h1: null };
}
