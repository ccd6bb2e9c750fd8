import type { Design } from '../../engine/entries/design.js';

const MAX_UNDO_STEPS = 200;

export interface History {
  readonly past: readonly Design[];
  readonly present: Design;
  readonly future: readonly Design[];
}

export function startHistory(present: Design): History {
  return { past: [], present, future: [] };
}

export function isSameDesign(x: Design, y: Design): boolean {
  return x === y || JSON.stringify(x) === JSON.stringify(y);
}

export function record(history: History, design: Design): History {
  if (isSameDesign(design, history.present)) return history;
  const past = [...history.past, history.present].slice(-MAX_UNDO_STEPS);
  return { past, present: design, future: [] };
}

export function stepBack({ past, present, future }: History): History {
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function stepForward({ past, present, future }: History): History {
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}

/** Drops a step that turned out not to build, so that undo and redo can pass it. */
export function forget({ past, present, future }: History, design: Design): History {
  const isOther = (step: Design): boolean => step !== design;
  return { past: past.filter(isOther), present, future: future.filter(isOther) };
}
