import { findLimitCycle } from '../../engine/analysis/quantisation/find-limit-cycle.js';
import { findShortestWordLengthWith } from '../../engine/analysis/quantisation/find-shortest-word-length.js';
import type {
  WordLengthOption,
  WordLengthSearch,
} from '../../engine/analysis/quantisation/find-shortest-word-length.js';
import { measureSnr } from '../../engine/analysis/quantisation/measure-snr.js';
import type { Snr } from '../../engine/analysis/quantisation/measure-snr.js';
import { recommendWordLength } from '../../engine/analysis/quantisation/recommend-word-length.js';
import { testSignal } from '../../engine/analysis/quantisation/test-signals.js';
import type { TestSignalName } from '../../engine/analysis/quantisation/test-signals.js';
import { realizeWith } from '../../engine/filter/realize.js';
import { StageCache } from '../../engine/filter/stage-cache.js';
import type { PartlyBuilt } from '../../engine/filter/stage-cache.js';
import type { Filter } from '../../engine/filter/types.js';

/** The search looks at the response alone, so each word length is offered with its SNR. */
export interface WordLengthOffer extends WordLengthOption {
  readonly snrDb: number | undefined;
}

export interface WordLengthOffers extends WordLengthSearch {
  readonly shortest: WordLengthOffer | null;
  readonly higherOrder: WordLengthOffer | null;
}

function offerWordLengths(request: PartlyBuilt): WordLengthOffers {
  const cache = new StageCache(request);
  const withSnr = (option: WordLengthOption | null): WordLengthOffer | null =>
    option && { ...option, snrDb: measureSnr(realizeWith(option.design, cache))?.snrDb };
  const { criterion, shortest, higherOrder } = findShortestWordLengthWith(request.design, cache);
  return { criterion, shortest: withSnr(shortest), higherOrder: withSnr(higherOrder) };
}

export const QUANTISATION_TASKS = {
  recommendWordLength,
  findLimitCycle,
  measureSnr: ({ filter, signal }: { filter: Filter; signal: TestSignalName }): Snr | null =>
    measureSnr(filter, signal === 'noise' ? undefined : testSignal(filter, signal)),
  offerWordLengths,
};
