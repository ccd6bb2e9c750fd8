import type { DesignStore } from '../../src/store/design-store.js';

/** Followers draw until this long after the frame's start, which leaves time to lay out and paint. */
const BUDGET_MS = 6;
/** Where there is never time, one follower still draws this often: less so while frames are missed. */
const LONGEST_GAP_MS = { onTime: 40, late: 120 };
const LATE_FRAME_MS = 25;

const leaders: (() => void)[] = [];
const followers: (() => void)[] = [];
let isRequested = false;
let followedAt = 0;
let lastStart = 0;

/** @param start Of the frame, so that a late one, and the input that it handled, count too. */
function drawFrame(start: number): void {
  const isLed = leaders.length > 0;
  for (const draw of leaders.splice(0)) draw();
  const gapMs = LONGEST_GAP_MS[start - lastStart > LATE_FRAME_MS ? 'late' : 'onTime'];
  lastStart = start;
  let isOwed = !isLed || start - followedAt > gapMs;
  while (followers.length > 0 && (isOwed || performance.now() < start + BUDGET_MS)) {
    followers.shift()?.();
    followedAt = start;
    isOwed = false;
  }
  isRequested = leaders.length + followers.length > 0;
  if (isRequested) requestAnimationFrame(drawFrame);
}

/**
 * Draws at once, unless the store is in a gesture. Then an element draws at most once a frame: the
 * one that leads in each, the others as time allows.
 */
export function scheduleDrawing(
  element: Element,
  store: DesignStore,
  draw: () => void,
): Promise<void> | void {
  // A hidden page has no frames to wait for.
  if (!store.isInGesture || document.hidden) return draw();
  if (!isRequested) requestAnimationFrame(drawFrame);
  isRequested = true;
  return new Promise((resolve) => {
    // The inner promise turns an exception into this element's own failure.
    (store.author === element ? leaders : followers).push(() =>
      resolve(new Promise((done) => done(draw()))),
    );
  });
}
