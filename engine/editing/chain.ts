import { isChain } from '../design/bands.js';
import { bareStage, stageDesign, stagesOf } from '../design/chain.js';
import type { ChainStage, Design, StageLabels } from '../design/types.js';

// These edits do not validate. Those that list stages turn an H1 that is no chain into one.

function withStages(design: Design, stages: readonly ChainStage[]): Design {
  return { ...design, h1: { ...(isChain(design.h1) && design.h1), method: 'chain', stages } };
}

/** Applies an edit of H1 to one stage. The structure stays, since the other stages share it. */
export function editStage(
  design: Design,
  index: number,
  change: (design: Design) => Design,
): Design {
  const { h1, implementation } = design;
  if (!isChain(h1)) return change(design);
  if (!(index in h1.stages)) return design;
  const changed = change(stageDesign(design, index));
  const { name, enabled } = h1.stages[index];
  const stages = stagesOf(changed.h1).map((stage) => ({ ...stage, name, enabled }) as ChainStage);
  return {
    ...changed,
    h1: { ...h1, stages: h1.stages.toSpliced(index, 1, ...stages) },
    implementation: { ...changed.implementation, structure: implementation.structure },
  };
}

/** Adds a stage after the others. */
export function addStage(design: Design, stage: ChainStage): Design {
  return withStages(design, [...stagesOf(design.h1), stage]);
}

export function removeStage(design: Design, index: number): Design {
  return withStages(design, stagesOf(design.h1).toSpliced(index, 1));
}

export function moveStage(design: Design, from: number, to: number): Design {
  const stages = stagesOf(design.h1);
  if (!(from in stages)) return design;
  return withStages(design, stages.toSpliced(from, 1).toSpliced(to, 0, stages[from]));
}

/** Renames or bypasses a stage. */
export function labelStage(design: Design, index: number, labels: StageLabels): Design {
  const stages = stagesOf(design.h1);
  if (!(index in stages)) return design;
  return withStages(design, stages.with(index, { ...stages[index], ...labels } as ChainStage));
}

export const isSameStage = (one?: ChainStage, other?: ChainStage): boolean =>
  JSON.stringify(one && bareStage(one)) === JSON.stringify(other && bareStage(other));

/**
 * The index that a stage has after a change of the design, if it is still there. Stages have no ids,
 * so one that moved is known by its settings, and one that was edited by its place and its method.
 */
export function followStage(
  before: readonly ChainStage[],
  after: readonly ChainStage[],
  index: number,
): number | undefined {
  const stage = before[index];
  if (isSameStage(stage, after[index])) return index;
  const isSameLength = before.length === after.length;
  const moved = after.findIndex(
    (one, k) => isSameStage(stage, one) && !(isSameLength && isSameStage(before[k], one)),
  );
  if (moved >= 0) return moved;
  const isEdited = isSameLength && (after.length === 1 || after[index]?.method === stage?.method);
  return isEdited ? index : undefined;
}
