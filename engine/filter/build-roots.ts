import type { Warning } from '../design/design-error.js';
import type { Roots, Section } from '../design/types.js';
import { responseMismatch } from '../sections/response-mismatch.js';
import { isRepresentable } from '../sections/section.js';
import { sectionsOfRoots, withGivenZeros } from '../sections/sections-of-roots.js';
import { formatNumber } from '../units/format.js';
import { checkSections } from '../sections/check-sections.js';
import type { BuiltStage } from './types.js';

/** One section may stray from its roots by this fraction of the peak without a warning. */
const UNNOTICED_MISMATCH = 1e-6;

const ADVICE = {
  h1: 'Use biquads.',
  h2: 'Re-optimise, to move them into the biquads of H1.',
};

/** A stage that is given by its roots. */
export function buildRoots(roots: Roots, stage: 'h1' | 'h2', biquads: boolean): BuiltStage {
  const build = (split: boolean): Section[] =>
    sectionsOfRoots(roots, split).map(({ section }) => section);
  const sections = checkSections(build(biquads), stage);
  const warnings: Warning[] = [];
  if (!biquads && sections[0]?.a.length > 3) {
    const exact = build(true);
    const mismatch = exact.every(isRepresentable) ? responseMismatch(sections, exact) : 0;
    if (mismatch > UNNOTICED_MISMATCH) {
      warnings.push({
        code: 'round-off',
        message:
          `One section cannot hold the roots of ${stage.toUpperCase()}: rounding changes its ` +
          `response by ${formatNumber(100 * mismatch, 2)}% of the peak. ${ADVICE[stage]}`,
      });
    }
  }
  return { sections: sections.map((section) => withGivenZeros(section, roots)), warnings };
}
