import { isChain } from '../design/bands.js';
import { isEnabled, stageDesign, stagesOf } from '../design/chain.js';
import type { Warning } from '../design/design-error.js';
import type { Design, Section } from '../design/types.js';
import { complex } from '../math/complex.js';
import { stageName } from '../methods/names.js';
import { orderOf, plainSection, scaleSection } from '../sections/section.js';
import { assess } from './assess.js';
import type { BuiltStage, Filter, StageReport } from './types.js';

/**
 * A design that holds only one stage of a chain, so that nothing else counts in its verdict. It
 * holds no stage if that one is bypassed.
 */
function designOfStage(design: Design, index: number): Design {
  const { lockedGain: _, ...rest } = stageDesign(design, index);
  const h1 = isEnabled(stagesOf(design.h1)[index]) ? rest.h1 : null;
  return { ...rest, h1, h2: null, allpass: { ...design.allpass, sections: [] } };
}

/**
 * Measures each stage of a chain alone, as it runs.
 * @param built The stages in double precision.
 * @param sections All of H1 as implemented.
 * @param lockFactor What a locked gain multiplied the last of them by. It is no stage's doing.
 */
export function reportStages(
  design: Design,
  built: readonly BuiltStage[],
  sections: readonly Section[],
  lockFactor: number,
): StageReport[] {
  const isRounded = design.implementation.arithmetic !== 'double';
  const unlocked = sections.map((section, k) =>
    k === sections.length - 1 && lockFactor !== 1
      ? scaleSection(section, complex(1 / lockFactor))
      : section,
  );
  let end = 0;
  return built.map(({ sections: ideal, warnings, prototypeOrder, facts, compliance }, index) => {
    const own = unlocked.slice(end, (end += ideal.length)).map(plainSection);
    const alone = designOfStage(design, index);
    const verdict = isRounded
      ? assess(alone, own, ideal)
      : assess(alone, own, undefined, compliance);
    return {
      sections: own,
      ...(prototypeOrder !== undefined && { prototypeOrder }),
      ...(facts && { facts }),
      ...verdict,
      warnings: [...verdict.warnings, ...warnings],
    };
  });
}

/** The stages' warnings, each with its stage's name. The whole filter tells of instability itself. */
export function stageWarnings({ h1 }: Design, reports: readonly StageReport[]): Warning[] {
  if (!isChain(h1)) return [];
  return reports.flatMap(({ warnings }, stage) =>
    warnings
      .filter(({ code }) => code !== 'unstable')
      .map((one) => ({ ...one, stage, message: `${stageName(h1.stages[stage])}: ${one.message}` })),
  );
}

/**
 * One stage of a chain as a filter of its own, to show its response and its verdict. A bypassed
 * stage has no sections. A filter without a chain is returned as it is.
 */
export function stageFilter(filter: Filter, index: number): Filter {
  const report = filter.chain?.[index];
  if (!report) return filter;
  const { sections } = report;
  return {
    ...report,
    design: designOfStage(filter.design, index),
    order: orderOf(sections),
    stages: { h1: sections, h2: [], allpass: [] },
  };
}
