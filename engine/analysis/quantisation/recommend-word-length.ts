import type { Design, Section } from '../../design/types.js';
import { idealStages, sectionsOf } from '../../filter/sections-of.js';
import type { Filter } from '../../filter/types.js';
import { MAX_WORD_LENGTH, MIN_WORD_LENGTH } from '../../fixed/format.js';
import { fromDb } from '../../math/decibels.js';
import { largestCoefficient } from '../../math/polynomial.js';
import { requirementOfDesign } from '../../methods/methods.js';
import { circlePoint } from '../../response/circle-point.js';
import { factorsOf } from '../../response/factors-of.js';
import { measureCompliance } from '../../response/compliance.js';
import type { Factor } from '../../response/factor.js';
import { isStable } from '../../response/stability.js';
import { denominatorOf, numeratorOf } from '../../sections/section.js';
import { checkpointsOf } from './checkpoints.js';
import { firstWordThatHolds } from './first-word-length.js';

/** The expected error may take this share of the room between a band's limits. */
const ERROR_SHARE = 0.05;
/** With less margin than this, a design touches its limits and no rounding is fine enough. */
const LEAST_MARGIN_DB = 1e-4;
const POINTS_PER_BAND = 64;
/** Keeps a null from dividing by zero. */
const FLOOR_DB = -400;

/**
 * The word at which rounding H1's coefficients barely moves the response, lengthened until the
 * bands are met if the design has margin. Null when no word is long enough, or there is no H1.
 */
export function recommendWordLength(filter: Filter): number | null {
  const stages = idealStages(filter);
  const sections = sectionsOf(stages);
  if (stages.h1.length === 0 || !sections.every(isStable)) return null;

  // A rounding error is uniform over one step, so its standard deviation is step / √12. Independent
  // errors move H by that times `sensitivity`. This is the statistical word length of R. E. Crochiere,
  // "A new statistical approach to the coefficient word length problem for digital filters" (1975).
  const step = checkpointsOf(filter.design, sections, POINTS_PER_BAND).reduce(
    (finest, { cycles, lower, upper }) =>
      Math.min(
        finest,
        (ERROR_SHARE * (upper - lower) * Math.sqrt(12)) /
          sensitivity(sections, stages.h1.length, cycles),
      ),
    Infinity,
  );
  const largest = Math.max(
    ...stages.h1.flatMap((section) => [
      largestCoefficient(numeratorOf(section)),
      section.a.length > 1 ? largestCoefficient(denominatorOf(section)) : 0,
    ]),
  );
  const integerBits = Math.max(Math.floor(Math.log2(largest)) + 1, 0);
  const bits = 1 + integerBits + Math.ceil(-Math.log2(step));
  if (!(bits <= MAX_WORD_LENGTH)) return null;
  const estimate = Math.max(bits, MIN_WORD_LENGTH);
  if (!hasMargin(filter.design, sections)) return estimate;
  return firstWordThatHolds(filter.design, stages, estimate, MAX_WORD_LENGTH)?.wordLength ?? null;
}

function hasMargin(design: Design, sections: readonly Section[]): boolean {
  const requirement = requirementOfDesign(design);
  if (!requirement) return false;
  const { bands } = measureCompliance(sections, requirement, design.fs);
  return bands.every(({ margin }) => margin > LEAST_MARGIN_DB);
}

/** √Σ|∂H/∂c|² over the first `count` sections, where |∂H/∂b| = |H/B| and |∂H/∂a| = |H/A|. */
function sensitivity(sections: readonly Section[], count: number, cycles: number): number {
  const point = circlePoint(cycles);
  const levelDb = (factor: Factor): number =>
    Math.max(10 * Math.log10(factor.power(point)), FLOOR_DB) + factor.scaleDb;
  const levels = sections.map(factorsOf).map(({ numerator, denominator }) => ({
    above: levelDb(numerator),
    below: levelDb(denominator),
  }));
  const totalDb = levels.reduce((total, { above, below }) => total + above - below, 0);
  const squares = levels.slice(0, count).map(({ above, below }, k) => {
    const { b, a } = sections[k];
    return b.length * fromDb(totalDb - above) ** 2 + (a.length - 1) * fromDb(totalDb - below) ** 2;
  });
  return Math.sqrt(squares.reduce((total, square) => total + square));
}
