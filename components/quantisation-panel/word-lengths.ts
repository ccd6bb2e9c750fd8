import { html, nothing } from 'lit';
import type { ReactiveControllerHost, TemplateResult } from 'lit';
import { createDesign, stagesWithSlack } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import { MAX_WORD_LENGTH } from '../../engine/entries/filter.js';
import { isSameDesign } from '../../src/store/history.js';
import type { WordLengthOffer, WordLengthOffers } from '../../src/worker/quantisation-tasks.js';
import { button } from '../shared/controls/controls.js';
import { measuredFact } from './measured-fact.js';
import type { Reading } from './measured-fact.js';
import type { MeasurementTasks } from './measurement-tasks.js';
import type { Change, Panel } from './panel.js';
import { bits, fact, snrText } from './pieces.js';

/** Above this order the search is slow, so it starts only when the user asks for it. */
const MAX_UNASKED_ORDER = 300;

function describeRecommended(wordLength: number | null): Reading {
  return wordLength === null
    ? ['None', `no word up to ${bits(MAX_WORD_LENGTH)} is safe`]
    : [bits(wordLength), 'the response barely moves'];
}

function describeOffer(panel: Panel, offer: WordLengthOffer, holds: string): Reading {
  const { h1, implementation } = offer.design;
  const { design } = panel;
  const spendsSlack = stagesWithSlack(h1).length < stagesWithSlack(design.h1).length;
  const slack = spendsSlack ? ', with slack spent' : '';
  const snr = Number.isFinite(offer.snrDb) ? `; SNR ${snrText(offer.snrDb as number)}` : '';
  // The notes and the analyser may have changed since the search.
  const change: Change = (current) => ({ ...current, h1, implementation });
  const isInUse = isSameDesign(createDesign(change(design)), design);
  const length = bits(offer.wordLength);
  const offered = panel.allows(change)
    ? button(`Use ${length}`, () => panel.apply(change))
    : length;
  return [isInUse ? `${length}, in use` : offered, holds + slack + snr];
}

function describeShortest(panel: Panel, { criterion, shortest }: WordLengthOffers): Reading {
  const [holds, toHold] =
    criterion === 'bands'
      ? ['meets the bands', 'meet the bands']
      : ['keeps the response within 1%', 'keep the response within 1%'];
  return shortest
    ? describeOffer(panel, shortest, holds)
    : ['None', `at this order, even ${bits(MAX_WORD_LENGTH)} do not ${toHold}`];
}

/** How long a word has to be: the estimate, and the search with its one-click results. */
export class WordLengthFacts {
  private askedFor?: Design;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly measurements: MeasurementTasks,
  ) {}

  recommended({ filter }: Panel): TemplateResult {
    const state = this.measurements.read('recommendWordLength', filter);
    return measuredFact('Recommended word', state, describeRecommended);
  }

  shortest(panel: Panel): TemplateResult {
    const name = 'Shortest word';
    const { design, filter } = panel;
    if (filter.order > MAX_UNASKED_ORDER && this.askedFor !== design) {
      const ask = (): void => {
        this.askedFor = design;
        panel.keepFocus();
        this.host.requestUpdate();
      };
      return fact(name, button('Search', ask), 'it takes a while at this order');
    }
    const state = this.measurements.read('offerWordLengths', filter);
    const higher = state.result?.higherOrder;
    return html`${measuredFact(name, state, (offers) => describeShortest(panel, offers))}
    ${
      higher
        ? fact(`At order ${higher.order}`, ...describeOffer(panel, higher, 'meets the bands'))
        : nothing
    }`;
  }
}
