/** While edits keep coming, the analyser rests this many times as long as its last update took. */
const REST_FACTOR = 4;
const LONGEST_REST_MS = 120;
/** An update this short fits in every frame beside the other elements'. */
const HARMLESS_MS = 4;

/** Keeps a drag elsewhere on the page smooth on a slow device, by following it less often. */
export class Pacer {
  private restsUntil = 0;
  private drawn?: object;

  /** Hands `update` to `schedule` at once, unless `subject` has changed again too soon. */
  pace(
    subject: () => object,
    update: () => void,
    schedule: (run: () => void) => Promise<void> | void,
  ): Promise<void> | void {
    const waitMs = subject() === this.drawn ? 0 : this.restsUntil - performance.now();
    const start = (): Promise<void> | void => schedule(() => this.run(subject(), update));
    return waitMs > 1 ? new Promise((resolve) => setTimeout(resolve, waitMs)).then(start) : start();
  }

  private run(subject: object, update: () => void): void {
    const start = performance.now();
    update();
    if (subject === this.drawn) return;
    this.drawn = subject;
    const tookMs = performance.now() - start;
    const restMs = tookMs > HARMLESS_MS ? Math.min(REST_FACTOR * tookMs, LONGEST_REST_MS) : 0;
    this.restsUntil = start + tookMs + restMs;
  }
}
