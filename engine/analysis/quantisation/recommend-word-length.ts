import type { Section } from '../../design/types.js';
import { idealStages, sectionsOf } from '../../filter/sections-of.js';
import { StageCache } from '../../filter/stage-cache.js';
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
import { inDoublePrecision, judgedParts } from './judged-parts.js';

/** The whole filter or a stage of its chain, in double precision. */
type Part = Pick<Filter, 'design' | 'stages'>;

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
  const { design } = filter;
  const cache = new StageCache(filter);
  const parts = filter.chain ? judgedParts(inDoublePrecision(design, cache)) : [{ design, stages }];
  const estimate = Math.max(MIN_WORD_LENGTH, ...parts.map(estimatedBits));
  if (!(estimate <= MAX_WORD_LENGTH)) return null;
  const margins = parts.flatMap(marginsOf);
  if (margins.length === 0 || !margins.every((margin) => margin > LEAST_MARGIN_DB)) return estimate;
  return firstWordThatHolds(design, stages, [estimate, MAX_WORD_LENGTH], cache)?.wordLength ?? null;
}

function estimatedBits({ design, stages }: Part): number {
  const sections = sectionsOf(stages);
  // A rounding error is uniform over one step, so its standard deviation is step / √12. Independent
  // errors move H by that times `sensitivity`. This is the statistical word length of R. E. Crochiere,
  // "A new statistical approach to the coefficient word length problem for digital filters" (1975).
  const step = checkpointsOf(design, sections, POINTS_PER_BAND).reduce(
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
  return 1 + integerBits + Math.ceil(-Math.log2(step));
}

function marginsOf({ design, stages }: Part): number[] {
  const requirement = requirementOfDesign(design);
  if (!requirement) return [];
  const { bands } = measureCompliance(sectionsOf(stages), requirement, design.fs);
  return bands.map(({ margin }) => margin);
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
