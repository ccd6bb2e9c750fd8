import { isEnabled, stagesOf } from '../design/chain.js';
import type { Design, H1 } from '../design/types.js';
import { hasSlackToSpend } from '../methods/methods.js';
import { editStage } from './chain.js';
import { changeSpecification } from './specification/specification.js';

/** The indices of the running stages that touch their limits, and could be moved inside them. */
export function stagesWithSlack(h1: H1 | null): number[] {
  return stagesOf(h1).flatMap((stage, index) =>
    isEnabled(stage) && hasSlackToSpend(stage as H1) ? [index] : [],
  );
}

/** Spends the slack of every such stage as margin, so that rounding has room. */
export function spendSlack(design: Design): Design {
  const spend = (stage: Design): Design => changeSpecification(stage, { spendSlack: true });
  return stagesWithSlack(design.h1).reduce((next, index) => editStage(next, index, spend), design);
}
