/** Work pauses after this long, which leaves the rest of a 60 Hz frame for drawing. */
const SLICE_MS = 8;
/** Shorter work reports no progress, so no progress bar flickers. Longer work reports this often. */
const PROGRESS_MS = 200;

export interface SliceOptions {
  /** Aborting stops the work at its next pause, and rejects the promise. */
  readonly signal?: AbortSignal | undefined;
  /** Receives the fraction done. */
  readonly onProgress?: ((fraction: number) => void) | undefined;
}

/** Unlike a timer, a message is neither delayed when nested nor slowed in a background tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/**
 * Runs a generator that yields its fraction done, pausing often for the thread's other work. The
 * first slice runs before this function returns.
 */
export async function runInSlices<Result>(
  steps: Iterator<number, Result>,
  { signal, onProgress }: SliceOptions = {},
): Promise<Result> {
  for (let reportedAt = performance.now(); ; await nextTask()) {
    signal?.throwIfAborted();
    const deadline = performance.now() + SLICE_MS;
    let step = steps.next();
    while (!step.done && performance.now() < deadline) step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - reportedAt < PROGRESS_MS) continue;
    reportedAt = performance.now();
    onProgress?.(step.value);
  }
}
