import { checkFrequencies } from '../../design/check-options.js';
import { DesignError } from '../../design/design-error.js';
import { isBandFilter } from '../../design/responses.js';
import type { BasicResponse } from '../../design/types.js';
import { checkGainAtHalfRate } from '../check-parity.js';
import { passesHalfRate, passesZero, spansOf, windowedTaps } from './ideal-responses.js';
import { weightsOf } from './symmetric-window.js';
import type { Window } from './symmetric-window.js';

export interface WindowedFilter {
  readonly fs: number;
  readonly order: number;
  readonly response: BasicResponse;
  /** In Hz, at half the amplitude. */
  readonly cutoffs: readonly number[];
  /** Both ends of each transition in Hz, if they were asked for. They do not change the taps. */
  readonly edges?: readonly number[] | undefined;
  readonly window: Window;
}

/** The taps that SciPy's `firwin` gives. @throws DesignError */
export function tapsOfWindowed({ fs, order, response, cutoffs, window }: WindowedFilter): number[] {
  checkFrequencies('cutoffs', cutoffs, fs, { count: isBandFilter(response) ? 2 : 1 });
  checkGainAtHalfRate(order, passesHalfRate(response));
  const edges = cutoffs.map((hz) => (2 * hz) / fs);
  const spans = spansOf(edges, passesZero(response));
  const taps = windowedTaps('flat', spans, weightsOf(window, order + 1));
  if (taps.every(Number.isFinite)) return taps;
  throw new DesignError(
    'order',
    `At order ${order} this window leaves no gain in the passband. Raise the order.`,
  );
}
