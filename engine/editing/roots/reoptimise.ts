import { specificationOf } from '../../design/bands.js';
import { createDesign } from '../../validation/create-design.js';
import { DesignError } from '../../design/design-error.js';
import type { Design, H1, Root, Roots, Section } from '../../design/types.js';
import { buildH1 } from '../../filter/build-h1.js';
import { buildStages } from '../../filter/build-stages.js';
import { sectionsOf } from '../../filter/sections-of.js';
import { StageCache } from '../../filter/stage-cache.js';
import { isStable } from '../../response/stability.js';
import { responseMismatch } from '../../sections/response-mismatch.js';
import { plainSection } from '../../sections/section.js';
import { formatNumber } from '../../units/format.js';
import { listRoots } from './list-roots.js';
import type { RootKind } from './list-roots.js';
import { explicitRoots } from './stage-roots.js';

/** How far merging may move the complex response, as a fraction of its peak. */
const MAX_MISMATCH = 1e-9;

export interface ReoptimiseOptions {
  /** False for one section. The design's own setting by default. An FIR is always one section. */
  readonly biquads?: boolean;
}

/**
 * Merges H1, H2 and the all-pass cascade into H1, and pairs the roots afresh. The response before
 * quantisation is measured to be the same within 1e-9 of its peak. An all-pass cascade that is
 * switched off is kept as it is.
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
  const specification = specificationOf(design);
  const merged = (stage: H1 | null): Design =>
    createDesign({
      ...design,
      h1: stage,
      h2: null,
      allpass: design.allpass.enabled ? { enabled: true, sections: [] } : design.allpass,
      implementation: { ...design.implementation, biquads },
    });
  if (before.length === 0) return merged(null);

  // The design's own roots are tried first, because they are the numbers that the user gave. The
  // roots of the built sections come next, because they include the rounding of the coefficients.
  const built = explicitRoots(before, 'h1');
  const candidates: H1[] = [{ ...built, ...listedRoots(design, cache) }, built].map((roots) => ({
    ...roots,
    method: 'roots',
    specification,
  }));
  // With poles very near the circle even the last digit matters, so the last resort is the sections.
  const isInForm = biquads ? before.every(({ a }) => a.length <= 3) : before.length === 1;
  if (isInForm)
    candidates.push({ method: 'coefficients', sections: before.map(plainSection), specification });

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
