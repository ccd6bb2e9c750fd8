import { createDesign } from '../design/create-design.js';
import type { Design } from '../design/types.js';
import { orderOf } from '../sections/section.js';
import { assess } from './assess.js';
import { buildStages } from './build-stages.js';
import { deepFreeze } from './freeze.js';
import { quantiseStages } from './quantise-stages.js';
import { sectionsOf } from './sections-of.js';
import type { Filter, ProgressListener } from './types.js';

/**
 * Builds the filter that a design asks for, and measures it. Synchronous and pure.
 * @throws DesignError when it cannot be built.
 */
export function realize(design: Design): Filter {
  return realizeWithProgress(design);
}

export function realizeWithProgress(given: Design, onProgress?: ProgressListener): Filter {
  const design = createDesign(given);
  const {
    stages: built,
    prototypeOrder,
    script,
    warnings,
    compliance,
  } = buildStages(design, onProgress);
  const quantised = quantiseStages(built, design.implementation);
  const sections = sectionsOf(quantised.stages);
  const assessment = assess(
    design,
    sections,
    quantised.ideal && sectionsOf(quantised.ideal),
    quantised.stages === built ? compliance : undefined,
  );
  return deepFreeze({
    design,
    order: orderOf(sections),
    ...(prototypeOrder !== undefined && { prototypeOrder }),
    ...(script && { script }),
    sections,
    ...quantised,
    ...assessment,
    warnings: [...assessment.warnings, ...warnings, ...quantised.warnings],
  });
}
