import type { ReactiveController, ReactiveControllerHost } from 'lit';
import {
  CATALOGUE,
  isBuiltIn,
  runGenerator,
  unknownTargetMessage,
  vendorTarget,
  vendorTargets,
} from '../../engine/entries/exports.js';
import type { GeneratedCode, Generator, TargetOptions } from '../../engine/entries/exports.js';
import type { Filter } from '../../engine/entries/filter.js';
import type { Snapshot } from '../../src/store/design-store.js';
import { BackgroundTask } from '../shared/scheduling/background-task.js';
import { LOAD_FAILURE, OnDemand } from '../shared/scheduling/load-on-demand.js';
import type { Highlighter } from './highlight.js';

/**
 * Above this order or this cost, generating would slow a drag, so it waits for a pause in the
 * edits.
 */
const LIVE_ORDER = 100;
const LIVE_COST_MS = 8;
const PAUSE_MS = 250;

/** Generated code, with what it was generated from. */
interface CodeResult extends GeneratedCode {
  readonly filter: Filter;
  readonly generator: Generator;
  readonly optionsKey: string;
  readonly error?: string;
}

export const messageOf = (error: unknown): string => (error as Error)?.message ?? String(error);

/** Loads a target on first use, and keeps its code up with the filter. */
export class CodeSource implements ReactiveController {
  result?: CodeResult | undefined;
  highlight?: Highlighter;
  /** The filter that `result` has yet to catch up with. */
  awaited?: Filter | undefined;

  private readonly targets = new Map<string, OnDemand<Generator>>();
  private readonly delayed: BackgroundTask<void>;
  private costMs = 0;
  private unwatch?: () => void;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
    this.delayed = new BackgroundTask(host, { delayMs: PAUSE_MS });
  }

  hostConnected(): void {
    this.unwatch = vendorTargets.watch(() => this.host.requestUpdate());
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.unwatch?.();
  }

  generatorOf(id: string): Generator | Error | 'loading' {
    if (!isBuiltIn(id) && !vendorTarget(id)) return new Error(unknownTargetMessage(id));
    const target = this.targets.get(id) ?? new OnDemand(this.host, () => this.load(id));
    this.targets.set(id, target);
    void target.load();
    if (target.hasFailed) return new Error(LOAD_FAILURE);
    // A vendor may have registered its target again since it was loaded.
    return target.value ? (vendorTarget(id) ?? target.value) : 'loading';
  }

  follow(generator: Generator, { filter, pending }: Snapshot, options: TargetOptions): void {
    const { result } = this;
    const isSameTarget =
      result?.generator === generator && result.optionsKey === JSON.stringify(options);
    if (isSameTarget && result.filter === filter) return this.stopWaiting();
    const isHeavy = filter.order > LIVE_ORDER || this.costMs > LIVE_COST_MS;
    if (!isSameTarget || !isHeavy) return this.generate(generator, filter, options);
    this.awaited = filter;
    if (pending) this.delayed.cancel();
    else this.delayed.request([filter], () => this.catchUp());
  }

  /** Ends any wait, so that what is copied or saved is never out of date. */
  catchUp(): void {
    const { result, awaited } = this;
    if (!result || !awaited) return;
    this.generate(result.generator, awaited, JSON.parse(result.optionsKey) as TargetOptions);
    this.host.requestUpdate();
  }

  private stopWaiting(): void {
    this.delayed.cancel();
    this.awaited = undefined;
  }

  private generate(generator: Generator, filter: Filter, options: TargetOptions): void {
    this.stopWaiting();
    const request = { filter, generator, optionsKey: JSON.stringify(options) };
    // A generator's first run includes compiling it, so that time does not predict the next run's.
    const isWarm = this.result?.generator === generator;
    const started = performance.now();
    try {
      this.result = { ...request, ...runGenerator(generator, filter, options) };
    } catch (error) {
      this.result = { ...request, files: [], issues: [], error: messageOf(error) };
    }
    this.costMs = isWarm ? performance.now() - started : 0;
  }

  private async load(id: string): Promise<Generator> {
    const [{ highlight }, { generator }] = await Promise.all([
      import('./highlight.js'),
      isBuiltIn(id) ? CATALOGUE[id].load() : { generator: vendorTarget(id)! },
    ]);
    this.highlight = highlight;
    return generator;
  }
}
