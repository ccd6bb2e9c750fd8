import { createDesign } from '../validation/create-design.js';
import type { Design } from '../design/types.js';
import { headroomWarnings } from '../fixed/headroom.js';
import { largestCoefficient } from '../math/polynomial.js';
import type { ProgressListener } from '../methods/types.js';
import { orderOf, numeratorOf } from '../sections/section.js';
import { assess } from './assess.js';
import { buildStages } from './build-stages.js';
import type { BuiltStages } from './build-stages.js';
import { deepFreeze } from './freeze.js';
import { quantiseStages } from './quantise-stages.js';
import { knownZerosOf, plainStages, sectionsOf } from './sections-of.js';
import { StageCache } from './stage-cache.js';
import { reportStages, stageWarnings } from './stage-filter.js';
import type { Filter } from './types.js';

/**
 * Builds the filter that a design asks for, and measures it. Synchronous and pure.
 * @throws DesignError when it cannot be built.
 */
export function realize(design: Design): Filter {
  return realizeWith(design, new StageCache());
}

/** `realize`, which takes stages from the cache and adds those that it builds. */
export function realizeWith(
  given: Design,
  cache: StageCache,
  onProgress?: ProgressListener,
): Filter {
  const design = createDesign(given);
  const built = buildStages(design, cache, onProgress);
  const { script } = built;
  const { prototypeOrder, facts, parts } = built.h1;
  const quantised = quantiseStages(built.stages, design.implementation);
  const { stages, ideal, warnings } = quantised;
  const sections = sectionsOf(stages);
  const idealSections = ideal && sectionsOf(ideal);
  const measured = stages === built.stages ? built.compliance : undefined;
  const assessment = assess(design, sections, idealSections, measured);
  const chain = parts && reportStages(design, parts, stages.h1, lockFactorOf(built));
  const met = [assessment, ...(chain ?? [])].every(({ compliance }) => compliance.met);
  const knownZeros = knownZerosOf(sections, idealSections);
  const { slowStages } = cache.partlyBuilt(design);
  const plain = plainStages(stages);
  return deepFreeze({
    design,
    order: orderOf(sections),
    ...(prototypeOrder !== undefined && { prototypeOrder }),
    ...(script && { script }),
    sections: sectionsOf(plain),
    ...quantised,
    stages: plain,
    ...(ideal && { ideal: plainStages(ideal) }),
    ...assessment,
    compliance: { ...assessment.compliance, met },
    ...(facts && { facts }),
    ...(chain && { chain }),
    warnings: [
      ...assessment.warnings,
      ...stageWarnings(design, chain ?? []),
      ...built.warnings,
      ...warnings,
      ...headroomWarnings(design, stages.h1),
    ],
    ...(knownZeros && { knownZeros }),
    ...(slowStages && { slowStages }),
  });
}

/** What locking the gain multiplied the last section of H1 by. */
function lockFactorOf({ h1, stages }: BuiltStages): number {
  const [before, after] = [h1.sections.at(-1), stages.h1.at(-1)];
  if (!before || !after || before === after) return 1;
  return largestCoefficient(numeratorOf(after)) / largestCoefficient(numeratorOf(before));
}
