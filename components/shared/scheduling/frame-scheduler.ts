import { clamp } from '../../../engine/entries/numbers.js';
import type { DesignStore } from '../../../src/store/design-store.js';

/** Drawing should end this long after a frame starts, to leave time for layout and painting. */
const BUDGET_MS = 6;
/** After a frame that overran the budget, deferrable work pauses for this many times the excess. */
const PAUSE_FACTOR = 4;
const LONGEST_PAUSE_MS = 120;

/** Receives the time at which the frame started, on the clock of `performance.now()`. */
type FrameTask = (startMs: number) => void;

// A page has one sequence of frames, so all of its elements share these queues.
const urgent = new Set<FrameTask>();
const deferrable: FrameTask[] = [];
let isFrameRequested = false;
let pausedUntilMs = 0;

function requestFrame(): void {
  if (!isFrameRequested) requestAnimationFrame(runFrame);
  isFrameRequested = true;
}

function runFrame(startMs: number): void {
  isFrameRequested = false;
  const due = [...urgent];
  for (const task of due) {
    try {
      if (urgent.delete(task)) task(startMs);
    } catch (error) {
      reportError(error);
    }
  }
  if (due.length === 0 || startMs >= pausedUntilMs) runDeferrable(startMs);
  if (deferrable.length > 0) requestFrame();
}

/** Runs at least one task, so that every element is drawn in the end, however slow the device. */
function runDeferrable(startMs: number): void {
  while (deferrable.length > 0) {
    deferrable.shift()?.(startMs);
    const nowMs = performance.now();
    const excessMs = nowMs - startMs - BUDGET_MS;
    pausedUntilMs = nowMs + clamp(PAUSE_FACTOR * excessMs, 0, LONGEST_PAUSE_MS);
    if (excessMs > 0) return;
  }
}

/** Runs a task once, in the next frame. Returns the function that cancels it. */
export function onNextFrame(task: FrameTask): () => void {
  urgent.add(task);
  requestFrame();
  return () => urgent.delete(task);
}

/**
 * For an element's `scheduleUpdate`. It draws at once, unless the design is being dragged. Then the
 * element under the pointer draws in every frame, and the others take turns in the time left over.
 */
export function scheduleDrawing(
  element: Element,
  store: DesignStore,
  draw: () => void,
): Promise<void> | void {
  // A hidden page has no frames to wait for.
  if (!store.view.current.isDragged || document.hidden) return draw();
  return new Promise((resolve) => {
    // The inner promise turns an exception into a failure of this element's update alone.
    const task = (): void => resolve(new Promise((done) => done(draw())));
    if (store.author === element) urgent.add(task);
    else deferrable.push(task);
    requestFrame();
  });
}
