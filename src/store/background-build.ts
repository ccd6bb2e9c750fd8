import { activeH1, scriptOf } from '../../engine/design/script-stage.js';
import type { Design, Section } from '../../engine/design/types.js';
import { scriptMemory } from '../../engine/filter/build-script.js';
import { recallFir, rememberFir } from '../../engine/filter/fir-memory.js';
import { deepFreeze } from '../../engine/filter/freeze.js';
import type { Filter, Progress } from '../../engine/filter/types.js';
import { runScriptIfQuick } from '../../engine/script/run-script.js';
import type { Built } from '../worker/build-filter.js';
import { runTask } from '../worker/run-task.js';

/** Work that ends sooner shows no progress, which would only flicker. */
const PROGRESS_DELAY_MS = 200;
/** A user-defined stage with more roots or taps than this takes over a frame to build. */
const LARGEST_QUICK_STAGE = 600;

const hasManyPoles = (sections: readonly Section[]): boolean =>
  sections.some(({ a }) => a.length > LARGEST_QUICK_STAGE);

/**
 * @param isDragged Then even a long FIR that is known takes too much of each frame to measure.
 * @throws DesignError when it finds a fault in the script.
 */
export function isSlowToBuild(design: Design, isDragged = false): boolean {
  const { arithmetic, structure, scaling } = design.implementation;
  // These norms sum an impulse response, which is long in a narrow filter.
  if (arithmetic === 'fixed' && structure === 'df2' && (scaling === 'l1' || scaling === 'l2'))
    return true;
  return [design.h2, activeH1(design)].some((stage) => {
    if (stage && 'script' in stage) {
      const built = scriptMemory.recall(stage, design.fs) ?? runScriptIfQuick(stage, design.fs);
      if (built) scriptMemory.remember(stage, design.fs, built);
      return !built || hasManyPoles(built.sections);
    }
    if (stage?.method === 'roots') {
      return stage.zeros.length + stage.poles.length > 2 * LARGEST_QUICK_STAGE;
    }
    if (stage?.method === 'coefficients') return hasManyPoles(stage.sections);
    if (stage?.method !== 'equiripple') return false;
    const taps = recallFir(design)?.sections[0].b;
    return !taps || (isDragged && taps.length > LARGEST_QUICK_STAGE);
  });
}

export interface BuildListener {
  built(filter: Filter): void;
  /** A build that was superseded, but ended before it could be stopped. */
  builtLate(filter: Filter): void;
  failed(error: unknown): void;
}

/** Builds one design at a time off the main thread. Starting another drops the one before. */
export class BackgroundBuild {
  private running?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;
  private isOverdue = false;
  private latest?: Progress;

  constructor(private readonly onProgress: () => void) {}

  get isRunning(): boolean {
    return this.running !== undefined;
  }

  /** Present once the wait is long enough to show. It is empty until the designer reports. */
  get progress(): Partial<Progress> | undefined {
    return this.isOverdue ? (this.latest ?? {}) : undefined;
  }

  start(design: Design, listener: BuildListener): void {
    this.running?.abort();
    const { signal } = (this.running = new AbortController());
    if (this.timer === undefined) this.restartWait();
    this.latest = undefined;

    const stage = scriptOf(design);
    const adopt = ({ filter, fir, script }: Built): Filter => {
      if (stage && script) scriptMemory.remember(stage, design.fs, script);
      if (fir) rememberFir(design, fir);
      return deepFreeze({ ...filter, design });
    };
    const finish = (report: () => void): void => {
      if (signal.aborted) return;
      this.stop();
      report();
    };
    const inWorker = (): Promise<Built> =>
      runTask(
        'buildFilter',
        { design, fir: recallFir(design) },
        {
          signal,
          urgent: true,
          onProgress: (progress) => {
            this.latest = progress as Progress;
            if (this.isOverdue) this.onProgress();
          },
          onLateResult: (built) => listener.builtLate(adopt(built)),
        },
      );
    inWorker().then(
      (built) => finish(() => listener.built(adopt(built))),
      (error: unknown) => finish(() => listener.failed(error)),
    );
  }

  /** Counts the wait from now, because the user has just been shown something new. */
  restartWait(): void {
    clearTimeout(this.timer);
    this.isOverdue = false;
    this.timer = setTimeout(() => {
      this.isOverdue = true;
      this.onProgress();
    }, PROGRESS_DELAY_MS);
  }

  stop(): void {
    this.running?.abort();
    clearTimeout(this.timer);
    this.running = this.timer = undefined;
    this.isOverdue = false;
  }
}
