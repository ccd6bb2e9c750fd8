import { isSpecification, specificationOf } from '../../design/bands.js';
import { createDesign } from '../../validation/create-design.js';
import { DesignError } from '../../design/design-error.js';
import { activeH1 } from '../../design/script-stage.js';
import { isEnabled, stagesOf } from '../../design/chain.js';
import type { Design, H1, Specification } from '../../design/types.js';
import { spendSlack } from '../../methods/spend-slack.js';
import { buildStages } from '../../filter/build-stages.js';
import { StageCache } from '../../filter/stage-cache.js';
import { MAX_WORD_LENGTH, MIN_WORD_LENGTH } from '../../fixed/format.js';
import { bandDesignerOf, isDesignedFir } from '../../methods/methods.js';
import { orderOf } from '../../sections/section.js';
import { unlessRefused } from '../../design/unless-refused.js';
import { firstWordThatHolds } from './first-word-length.js';

export interface WordLengthOption {
  readonly wordLength: number;
  /** The order of H1. */
  readonly order: number;
  /** In fixed point, and ready to apply. */
  readonly design: Design;
}

export interface WordLengthSearch {
  /** What had to hold: the bands or, without any, the magnitude to within 1% of its peak. */
  readonly criterion: 'bands' | 'response';
  /** At the design's own order. Null when no word is long enough. */
  readonly shortest: WordLengthOption | null;
  /** At the next order up. Null unless that needs a shorter word, and for a chain. */
  readonly higherOrder: WordLengthOption | null;
}

/**
 * The shortest fixed-point word at which a design is stable and meets its bands. An IIR's slack is
 * spent as margin where that helps. Every length is tried, since a longer word can round worse.
 * @throws DesignError when the design cannot be built.
 */
export function findShortestWordLength(given: Design): WordLengthSearch {
  return findShortestWordLengthWith(given, new StageCache());
}

export function findShortestWordLengthWith(given: Design, cache: StageCache): WordLengthSearch {
  const design = createDesign(given);
  const h1 = activeH1(design);
  if (h1 === null)
    throw new DesignError('h1', 'Fixed point covers H1, and there is none. Add one.');
  const order = orderOf(buildStages(design, cache).stages.h1);
  const stages = stagesOf(h1).filter(isEnabled);
  const hasBands =
    specificationOf(design) ?? stages.find((one) => specificationOf({ ...design, h1: one as H1 }));
  const criterion = hasBands ? 'bands' : 'response';
  const roomy = spendSlack(design);
  if (roomy === design && !isSpecification(h1))
    return { criterion, shortest: firstBelow(design, cache), higherOrder: null };

  const best = (candidates: Design[], below?: number): WordLengthOption | null =>
    candidates.reduce<WordLengthOption | null>(
      (found, one) =>
        unlessRefused(() => firstBelow(createDesign(one), cache, found?.wordLength ?? below)) ??
        found,
      null,
    );
  const shortest = best(roomy === design ? [design] : [design, roomy]);
  if (!isSpecification(h1)) return { criterion, shortest, higherOrder: null };
  // An FIR's next order may be of the wrong parity for its response.
  const steps = isDesignedFir(h1) ? [1, 2] : [bandDesignerOf(h1.method).orders(h1.response).step];
  const raised = steps.map((step) => ({
    ...design,
    h1: { ...(roomy.h1 as Specification), order: order + step },
  }));
  return { criterion, shortest, higherOrder: best(raised, shortest?.wordLength) };
}

function firstBelow(
  design: Design,
  cache: StageCache,
  below = MAX_WORD_LENGTH + 1,
): WordLengthOption | null {
  const { stages } = buildStages(design, cache);
  const implementation = firstWordThatHolds(design, stages, [MIN_WORD_LENGTH, below - 1], cache);
  return (
    implementation && {
      wordLength: implementation.wordLength,
      order: orderOf(stages.h1),
      design: createDesign({ ...design, implementation }),
    }
  );
}
