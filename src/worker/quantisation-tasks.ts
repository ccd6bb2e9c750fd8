import {
  findLimitCycle,
  findShortestWordLengthWith,
  measureSnr,
  realizeWith,
  recommendWordLength,
  StageCache,
  testSignal,
} from '../../engine/entries/filter.js';
import type {
  Filter,
  PartlyBuilt,
  Snr,
  TestSignalName,
  WordLengthOption,
  WordLengthSearch,
} from '../../engine/entries/filter.js';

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
