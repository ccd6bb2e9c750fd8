import { isSpecification, specificationOf } from '../../design/bands.js';
import { createDesign } from '../../validation/create-design.js';
import { DesignError } from '../../design/design-error.js';
import { activeH1 } from '../../design/script-stage.js';
import type { Design, Specification } from '../../design/types.js';
import { buildStages } from '../../filter/build-stages.js';
import { StageCache } from '../../filter/stage-cache.js';
import { MAX_WORD_LENGTH, MIN_WORD_LENGTH } from '../../fixed/format.js';
import { bandDesignerOf, hasSlackToSpend, isDesignedFir } from '../../methods/methods.js';
import { orderOf } from '../../sections/section.js';
import { firstWordThatHolds, unlessRefused } from './first-word-length.js';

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
  /** At the next order up. Null unless that needs a shorter word. */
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
  const criterion = specificationOf(design) ? 'bands' : 'response';
  if (!isSpecification(h1))
    return { criterion, shortest: firstBelow(design, cache), higherOrder: null };

  const best = (specifications: Specification[], below?: number): WordLengthOption | null =>
    specifications.reduce<WordLengthOption | null>(
      (found, one) =>
        unlessRefused(() =>
          firstBelow(createDesign({ ...design, h1: one }), cache, found?.wordLength ?? below),
        ) ?? found,
      null,
    );
  const roomy = hasSlackToSpend(h1) ? { ...h1, spendSlack: true } : h1;
  const shortest = best(roomy === h1 ? [h1] : [h1, roomy]);
  // An FIR's next order may be of the wrong parity for its response.
  const steps = isDesignedFir(h1) ? [1, 2] : [bandDesignerOf(h1.method).orders(h1.response).step];
  const raised = steps.map((step) => ({ ...roomy, order: order + step }));
  return { criterion, shortest, higherOrder: best(raised, shortest?.wordLength) };
}

function firstBelow(
  design: Design,
  cache: StageCache,
  below = MAX_WORD_LENGTH + 1,
): WordLengthOption | null {
  const { stages } = buildStages(design, cache);
  const implementation = firstWordThatHolds(design, stages, MIN_WORD_LENGTH, below - 1);
  return (
    implementation && {
      wordLength: implementation.wordLength,
      order: orderOf(stages.h1),
      design: createDesign({ ...design, implementation }),
    }
  );
}
