import { createDesign } from '../design/create-design.js';
import type { Design } from '../design/types.js';
import { orderOf } from '../sections/section.js';
import { assess } from './assess.js';
import { buildStages } from './build-stages.js';
import { designer } from './designers.js';
import { deepFreeze } from './freeze.js';
import type { QuantisedStages } from './quantise-stages.js';
import { sectionsOf } from './sections-of.js';
import type { Filter, ProgressListener } from './types.js';

/** `realize`, with only those heavy designers that are installed. */
export function assembleFilter(given: Design, onProgress?: ProgressListener): Filter {
  const design = createDesign(given);
  const {
    stages: built,
    prototypeOrder,
    script,
    warnings,
    compliance,
  } = buildStages(design, onProgress);
  const quantised: QuantisedStages =
    design.implementation.arithmetic === 'double'
      ? { stages: built, warnings: [] }
      : designer('rounding')(built, design.implementation);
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
