import { isChain } from '../../design/bands.js';
import { activeH1 } from '../../design/script-stage.js';
import type { Design, Implementation } from '../../design/types.js';
import { unlessRefused } from '../../design/unless-refused.js';
import { quantiseStages } from '../../filter/quantise-stages.js';
import { realizeWith } from '../../filter/realize.js';
import { sectionsOf } from '../../filter/sections-of.js';
import type { StageCache } from '../../filter/stage-cache.js';
import type { Stages } from '../../filter/types.js';
import { changeImplementation } from '../../fixed/change-implementation.js';
import { requirementOfDesign } from '../../methods/methods.js';
import { measureCompliance } from '../../response/compliance.js';
import { isStable } from '../../response/stability.js';
import { checkpointsOf, passesCheckpoints } from './checkpoints.js';
import { hasBands, inDoublePrecision, judgedParts } from './judged-parts.js';

/** Most words that fail do so at one of these few points, which saves searching whole bands. */
const QUICK_POINTS_PER_BAND = 256;

type Test = (implementation: Implementation) => boolean;

function wholeTest(design: Design, stages: Stages): Test {
  const requirement = requirementOfDesign(design);
  const checkpoints = checkpointsOf(
    design,
    sectionsOf(stages),
    requirement && QUICK_POINTS_PER_BAND,
  );
  return (implementation) => {
    const sections = sectionsOf(quantiseStages(stages, implementation).stages);
    return (
      passesCheckpoints(sections, checkpoints) &&
      sections.every(isStable) &&
      (!requirement || measureCompliance(sections, requirement, design.fs).met)
    );
  };
}

/** The stages are rounded together, since they share a post-shift, and then judged one by one. */
function chainTest(design: Design, cache: StageCache): Test {
  const checkpoints = judgedParts(inDoublePrecision(design, cache)).map((part) =>
    hasBands(part) ? [] : checkpointsOf(part.design, part.sections),
  );
  return (implementation) => {
    const filter = realizeWith({ ...design, implementation }, cache);
    return (
      filter.compliance.met &&
      judgedParts(filter).every(({ sections }, k) => passesCheckpoints(sections, checkpoints[k]))
    );
  };
}

/**
 * The first word of `from` to `to` bits at which a design is stable and meets its bands, and each
 * stage of its chain meets its own.
 * @param stages The design in double precision.
 */
export function firstWordThatHolds(
  design: Design,
  stages: Stages,
  [from, to]: readonly [number, number],
  cache: StageCache,
): Implementation | null {
  const holds = isChain(activeH1(design)) ? chainTest(design, cache) : wholeTest(design, stages);
  for (let wordLength = from; wordLength <= to; wordLength++) {
    const implementation = changeImplementation(design.implementation, {
      arithmetic: 'fixed',
      wordLength,
    });
    if (unlessRefused(() => holds(implementation))) return implementation;
  }
  return null;
}
