import { isCoefficients, isRoots, isChain } from '../design/bands.js';
import { asStage, isEnabled, stageDesign } from '../design/chain.js';
import { DesignError } from '../design/design-error.js';
import type { Warning } from '../design/design-error.js';
import { MAX_STAGE_ORDER } from '../design/limits.js';
import { activeH1 } from '../design/script-stage.js';
import type { Design, Implementation, Section, Chain } from '../design/types.js';
import { designStage } from '../methods/design-stage.js';
import type { ProgressListener } from '../methods/types.js';
import { factorsOf } from '../response/factors-of.js';
import { noiseGrowthOf } from '../sections/arrange.js';
import { mergeSections, normaliseSection, orderOf } from '../sections/section.js';
import { buildRoots } from './build-roots.js';
import { checkSections } from '../sections/check-sections.js';
import { StageCache } from './stage-cache.js';
import type { BuiltStage } from './types.js';

/** Amplified by this much, the round-off of each arithmetic is about 1% of the signal. */
const LOUD_GROWTH_DB = { single: 100, double: 275 };
/** The time to check the order of sections grows with the square of their number. */
const MOST_CHECKED_SECTIONS = 256;

/** H1 in double precision. */
export function buildH1(
  design: Design,
  cache = new StageCache(),
  onProgress?: ProgressListener,
): BuiltStage {
  const { fs, implementation } = design;
  const h1 = activeH1(design);
  if (h1 === null) return { sections: [], warnings: [] };
  if (isChain(h1)) return buildChain(design, h1, cache, onProgress);
  if (isCoefficients(h1)) {
    const sections = checkSections(h1.sections.map(normaliseSection), 'h1');
    return { sections, warnings: noisyOrder(sections, implementation) };
  }
  if (isRoots(h1)) return buildRoots(h1, 'h1', implementation.biquads);

  const built = cache.build(h1, fs, () => designStage(h1, { fs, onProgress }));
  return implementation.biquads || built.sections.every(({ a }) => a.length === 1)
    ? built
    : { ...built, sections: [asOneSection(built.sections)], compliance: undefined };
}

function buildChain(
  design: Design,
  { stages }: Chain,
  cache: StageCache,
  onProgress?: ProgressListener,
): BuiltStage {
  const parts = stages.map((stage, index) =>
    isEnabled(stage)
      ? asStage(index, () => buildH1(stageDesign(design, index), cache, onProgress))
      : { sections: [], warnings: [] },
  );
  const sections = parts.flatMap((part) => part.sections);
  const order = orderOf(sections);
  if (order <= MAX_STAGE_ORDER) return { sections, warnings: [], parts };
  throw new DesignError(
    'h1.stages',
    `The stages add up to order ${order}. It must be at most ${MAX_STAGE_ORDER}.`,
  );
}

/**
 * Sections that the user gave keep their order, so this warns if that order amplifies round-off too
 * much. Fixed point has its own check.
 */
function noisyOrder(sections: readonly Section[], { arithmetic }: Implementation): Warning[] {
  if (arithmetic === 'fixed' || sections.length > MOST_CHECKED_SECTIONS) return [];
  if (sections.some((section) => orderOf([section]) > 2)) return [];
  const growthDb = noiseGrowthOf(sections);
  if (!(growthDb > LOUD_GROWTH_DB[arithmetic])) return [];
  const message =
    `In this order the sections amplify round-off by about ${Math.round(growthDb)} dB, which ` +
    `shows in the output in ${arithmetic} precision, though not in the response. Re-optimise to reorder them.`;
  return [{ code: 'section-order', message }];
}

function asOneSection(sections: readonly Section[]): Section {
  const merged = mergeSections(sections);
  const delay = sections.reduce((sum, section) => sum + factorsOf(section).numerator.delay, 0);
  if (Math.hypot(merged.b[delay], merged.bIm?.[delay] ?? 0) > 1e-300) return merged;
  throw new DesignError(
    'implementation.biquads',
    "As one section this filter's gain is too small for a double. Use biquads.",
  );
}
