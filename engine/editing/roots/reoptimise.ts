import { isChain, specificationOf } from '../../design/bands.js';
import { isEnabled, stageDesign } from '../../design/chain.js';
import { createDesign } from '../../validation/create-design.js';
import { DesignError } from '../../design/design-error.js';
import type {
  CoefficientsStage,
  Design,
  Root,
  Roots,
  RootsStage,
  Section,
} from '../../design/types.js';
import { buildH1 } from '../../filter/build-h1.js';
import { buildStages } from '../../filter/build-stages.js';
import { sectionsOf } from '../../filter/sections-of.js';
import { StageCache } from '../../filter/stage-cache.js';
import { isStable } from '../../response/stability.js';
import { responseMismatch } from '../../sections/response-mismatch.js';
import { plainSection } from '../../sections/section.js';
import { formatNumber } from '../../units/format.js';
import { enabledIndices } from '../enabled-stage.js';
import { listRoots } from './list-roots.js';
import type { RootKind } from './list-roots.js';
import { explicitRoots } from './stage-roots.js';

/** How far merging may move the complex response, as a fraction of its peak. */
const MAX_MISMATCH = 1e-9;

type MergedStage = RootsStage | CoefficientsStage;

export interface ReoptimiseOptions {
  /** False for one section. The design's own setting by default. An FIR is always one section. */
  readonly biquads?: boolean;
}

/**
 * Merges H1, H2 and the all-pass cascade into H1, and pairs the roots afresh. The response before
 * quantisation is measured to be the same within 1e-9 of its peak. An all-pass cascade that is
 * switched off is kept as it is, and so are the bypassed stages of a chain.
 * @throws DesignError when the form asked for cannot hold the response.
 */
export function reoptimise(given: Design, options: ReoptimiseOptions = {}): Design {
  return reoptimiseWith(given, options, new StageCache());
}

export function reoptimiseWith(
  given: Design,
  options: ReoptimiseOptions,
  cache: StageCache,
): Design {
  const design = createDesign(given);
  const { biquads = design.implementation.biquads } = options;
  const before = sectionsOf(buildStages(design, cache).stages);
  const merged = (stage: MergedStage | null): Design =>
    createDesign({
      ...design,
      h1: mergedH1(design, stage),
      h2: null,
      allpass: design.allpass.enabled ? { enabled: true, sections: [] } : design.allpass,
      implementation: { ...design.implementation, biquads },
    });
  if (before.length === 0) return merged(null);

  // The design's own roots are tried first, because they are the numbers that the user gave. The
  // roots of the built sections come next, because they include the rounding of the coefficients.
  const built = explicitRoots(before, 'h1');
  const candidates: MergedStage[] = [{ ...built, ...listedRoots(design, cache) }, built].map(
    (roots) => ({
      ...roots,
      method: 'roots',
    }),
  );
  // With poles very near the circle even the last digit matters, so the last resort is the sections.
  const isInForm = biquads ? before.every(({ a }) => a.length <= 3) : before.length === 1;
  if (isInForm) candidates.push({ method: 'coefficients', sections: before.map(plainSection) });

  let least = Infinity;
  for (const candidate of candidates) {
    const result = merged(candidate);
    const mismatch = mismatchOf(result, before);
    if (mismatch <= MAX_MISMATCH) return result;
    least = Math.min(least, mismatch);
  }
  const effect = least < 1 ? `by ${formatNumber(least, 2)} of its peak` : 'altogether';
  throw new DesignError(
    'implementation.biquads',
    biquads
      ? `Merging would change the response ${effect}. Keep the stages apart, or move the ` +
          'sharpest poles away from the unit circle.'
      : `One section cannot hold this filter: rounding would change its response ${effect}. ` +
          'Re-optimise as biquads.',
  );
}

/** H1 with `merged` in the place of the stages that are in use. */
function mergedH1(design: Design, merged: MergedStage | null): Design['h1'] {
  const { h1 } = design;
  const whole = merged && { ...merged, specification: specificationOf(design) };
  if (!isChain(h1)) return whole;
  const inUse = enabledIndices(design);
  const bypassed = h1.stages.filter((stage) => !isEnabled(stage));
  if (bypassed.length === 0 && inUse.length !== 1) return whole;
  if (!merged) return { ...h1, stages: bypassed };
  const [first = 0] = inUse;
  const name = inUse.length === 1 ? h1.stages[first].name : undefined;
  // A stage's bands judge its own curve, so they hold only if nothing else changes that curve.
  const keepsBands = inUse.length === 1 && !design.h2 && !design.lockedGain;
  const specification = keepsBands ? specificationOf(stageDesign(design, first)) : undefined;
  return { ...h1, stages: bypassed.toSpliced(first, 0, { ...merged, name, specification }) };
}

function listedRoots(design: Design, cache: StageCache): Pick<Roots, 'zeros' | 'poles'> {
  const listed = listRoots(design, cache).filter(
    ({ readOnly, re, im }) => !readOnly || re !== 0 || im !== 0,
  );
  const ofKind = (wanted: RootKind): Root[] =>
    listed.filter(({ kind }) => kind === wanted).map(({ re, im, lock }) => ({ re, im, lock }));
  return { zeros: ofKind('zero'), poles: ofKind('pole') };
}

function mismatchOf(design: Design, before: readonly Section[]): number {
  try {
    const { sections } = buildH1(design);
    if (before.every(isStable) && !sections.every(isStable)) return Infinity;
    return responseMismatch(sections, before);
  } catch (error) {
    if (error instanceof DesignError) return Infinity;
    throw error;
  }
}
