import { DesignError } from '../../design/design-error.js';
import type { Design, Implementation } from '../../design/types.js';
import { quantiseStages } from '../../filter/quantise-stages.js';
import { sectionsOf } from '../../filter/sections-of.js';
import type { Stages } from '../../filter/types.js';
import { changeImplementation } from '../../fixed/change-implementation.js';
import { requirementOfDesign } from '../../methods/methods.js';
import { measureCompliance } from '../../response/compliance.js';
import { isStable } from '../../response/stability.js';
import { checkpointsOf, passesCheckpoints } from './checkpoints.js';

/** Most words that fail do so at one of these few points, which saves searching whole bands. */
const QUICK_POINTS_PER_BAND = 256;

/**
 * The first word of `from` to `to` bits at which a design is stable and meets its bands.
 * @param stages The design in double precision.
 */
export function firstWordThatHolds(
  design: Design,
  stages: Stages,
  from: number,
  to: number,
): Implementation | null {
  const requirement = requirementOfDesign(design);
  const checkpoints = checkpointsOf(
    design,
    sectionsOf(stages),
    requirement && QUICK_POINTS_PER_BAND,
  );
  const holds = (implementation: Implementation): boolean => {
    const sections = sectionsOf(quantiseStages(stages, implementation).stages);
    return (
      passesCheckpoints(sections, checkpoints) &&
      sections.every(isStable) &&
      (!requirement || measureCompliance(sections, requirement, design.fs).met)
    );
  };
  for (let wordLength = from; wordLength <= to; wordLength++) {
    const implementation = changeImplementation(design.implementation, {
      arithmetic: 'fixed',
      wordLength,
    });
    if (unlessRefused(() => holds(implementation))) return implementation;
  }
  return null;
}

/** Gives null for a candidate that cannot be built, so that a search goes on to the next. */
export function unlessRefused<Result>(attempt: () => Result): Result | null {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof DesignError) return null;
    throw error;
  }
}
