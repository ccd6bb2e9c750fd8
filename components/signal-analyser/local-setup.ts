import { DesignError } from '../../engine/entries/design.js';
import { createAnalyserSetup } from '../../engine/entries/signals.js';
import type { AnalyserSetup, PartialAnalyserSetup } from '../../engine/entries/signals.js';
import { memo } from '../shared/scheduling/memo.js';

/** The user's changes to a read-only analyser. They last until the design's own set-up changes. */
export class LocalSetup {
  private own?: { readonly over: string; readonly setup: AnalyserSetup };
  private readonly keyOf = memo((shared?: AnalyserSetup) => JSON.stringify(shared ?? null));

  over(shared: AnalyserSetup | undefined): AnalyserSetup | undefined {
    return this.own?.over === this.keyOf(shared) ? this.own.setup : shared;
  }

  /** Returns why the set-up is refused, if it is. */
  set(shared: AnalyserSetup | undefined, setup: PartialAnalyserSetup): string | undefined {
    try {
      this.own = { over: this.keyOf(shared), setup: createAnalyserSetup(setup) };
      return undefined;
    } catch (error) {
      if (error instanceof DesignError) return error.message;
      throw error;
    }
  }
}
