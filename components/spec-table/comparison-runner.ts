import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { MethodOutcome, MethodTrial } from '../../engine/analysis/compare-methods.js';
import { METHODS } from '../../engine/design/types.js';
import type { Method } from '../../engine/design/types.js';
import { runTask } from '../../src/worker/run-task.js';
import { RestWatcher } from '../shared/rest-watcher.js';

/** The bands must rest this long, so that a run of edits starts no work. */
const REST_MS = 250;

export type Trials = Partial<Record<Method, MethodTrial>>;

/** Tries the methods one by one off the main thread, while their table is on screen and at rest. */
export class ComparisonRunner implements ReactiveController {
  outcomes: Partial<Record<Method, MethodOutcome>> = {};
  private trials: Trials = {};
  private key?: string;
  private isPaused = false;
  private readonly rest: RestWatcher;
  private running?: AbortController | undefined;

  constructor(private readonly host: ReactiveControllerHost & Element) {
    const table = (): Element | null | undefined =>
      host.shadowRoot?.querySelector('.comparison table');
    this.rest = new RestWatcher(host, () => this.advance(), table);
    host.addController(this);
  }

  /** Outcomes of other trials are dropped at once. */
  request(trials: Trials, isPaused: boolean): void {
    const key = JSON.stringify(trials);
    if (key !== this.key) {
      this.stop();
      [this.key, this.trials, this.outcomes] = [key, trials, {}];
    }
    this.isPaused = isPaused;
  }

  hostUpdated(): void {
    this.advance();
  }

  private advance(): void {
    if (!this.rest.isAtRest || this.isPaused) return this.stop();
    if (this.running) return;
    const { signal } = (this.running = new AbortController());
    const timer = setTimeout(() => void this.run(signal), REST_MS);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  private async run(signal: AbortSignal): Promise<void> {
    for (const method of METHODS) {
      const trial = this.trials[method];
      if (!trial || this.outcomes[method]) continue;
      const outcome = await runTask('compareMethod', trial, { signal }).catch((error: Error) => ({
        problem: error.message,
      }));
      if (signal.aborted) return;
      this.outcomes[method] = outcome;
      this.host.requestUpdate();
    }
  }

  private stop(): void {
    this.running?.abort();
    this.running = undefined;
  }
}
