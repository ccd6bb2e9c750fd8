import { isChain } from '../design/bands.js';
import { isEnabled, stagesOf } from '../design/chain.js';
import type { Design, H1 } from '../design/types.js';
import { hasSlackToSpend } from './methods.js';

/** The indices of the running stages that touch their limits, and could be moved inside them. */
export function stagesWithSlack(h1: H1 | null): number[] {
  return stagesOf(h1).flatMap((stage, index) =>
    isEnabled(stage) && hasSlackToSpend(stage as H1) ? [index] : [],
  );
}

/** Spends the slack of every such stage as margin, so that rounding has room. */
export function spendSlack(design: Design): Design {
  const { h1 } = design;
  const wanted = stagesWithSlack(h1);
  if (wanted.length === 0) return design;
  const stages = stagesOf(h1).map((stage, index) =>
    wanted.includes(index) ? { ...stage, spendSlack: true } : stage,
  );
  return { ...design, h1: isChain(h1) ? { ...h1, stages } : stages[0] };
}
