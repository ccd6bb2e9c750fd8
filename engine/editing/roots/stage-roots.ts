import { isChain, isRoots, specificationOf } from '../../design/bands.js';
import { createDesign } from '../../validation/create-design.js';
import { DesignError } from '../../design/design-error.js';
import { activeH1, scriptOf } from '../../design/script-stage.js';
import type { Design, Roots, RootsStage, Section } from '../../design/types.js';
import { buildH1 } from '../../filter/build-h1.js';
import { buildH2 } from '../../filter/build-stages.js';
import { StageCache, stageOf } from '../../filter/stage-cache.js';
import type { StageName, StageRoots } from '../../filter/stage-cache.js';
import { rootsOfSections } from '../../sections/roots-of-sections.js';
import { isOffOrigin } from '../../sections/sections-of-roots.js';
import { enabledIndices, enabledStageDesign } from '../enabled-stage.js';

/** A part of the cascade that has roots of its own: H1, one stage of its chain, or H2. */
export interface RootSource {
  readonly stage: StageName;
  /** Present when H1 is a chain: the index of the stage in it. */
  readonly chainIndex?: number | undefined;
}

/** In the order of the cascade. A bypassed stage is not among them. */
export function rootSources(design: Design): RootSource[] {
  const ofH1: RootSource[] = isChain(design.h1)
    ? enabledIndices(design).map((chainIndex) => ({ stage: 'h1', chainIndex }))
    : [{ stage: 'h1' }];
  return [...ofH1, { stage: 'h2' }];
}

/** The design in which the source is all of its stage, as the other functions here take it. */
export function sourceDesign(design: Design, { stage, chainIndex = -1 }: RootSource): Design {
  return stage === 'h1' ? enabledStageDesign(design, chainIndex) : design;
}

/** Whether a stage's roots can be had without a search. */
export function knowsRoots(design: Design, name: StageName, cache: StageCache): boolean {
  const stage = stageOf(design, name);
  return !stage || isRoots(stage) || cache.roots.get(stage, design.fs) !== undefined;
}

/** The roots of sections, less those at the origin, which the others imply. */
export function explicitRoots(sections: readonly Section[], field: string): Roots {
  try {
    const { zeros, poles, ...rest } = rootsOfSections(sections);
    return { zeros: zeros.filter(isOffOrigin), poles: poles.filter(isOffOrigin), ...rest };
  } catch (error) {
    throw error instanceof RangeError ? new DesignError(field, error.message) : error;
  }
}

/** A stage's roots before quantisation, and before an IIR is multiplied out into one section. */
export function stageRoots(design: Design, name: StageName, cache = new StageCache()): StageRoots {
  const stage = stageOf(design, name);
  if (isRoots(stage)) return { roots: stage };
  const known = cache.roots.get(stage, design.fs);
  if (known) return known;
  const inBiquads = { ...design, implementation: { ...design.implementation, biquads: true } };
  const { sections } = name === 'h1' ? buildH1(inBiquads, cache) : buildH2(design, cache);
  return cache.roots.set(stage, design.fs, { roots: explicitRoots(sections, name), sections });
}

/** The design with a stage given by roots. H1 keeps the bands that it is measured against. */
export function withRoots(
  design: Design,
  stage: StageName,
  roots: Roots,
  cache?: StageCache,
): Design {
  const next: RootsStage = { ...roots, method: 'roots' };
  if (stage === 'h1') {
    return createDesign({ ...design, h1: { ...next, specification: specificationOf(design) } });
  }
  const { zeros, poles, gain, gainIm, gainExponent, delay } = roots;
  const isEmpty =
    zeros.length + poles.length === 0 && gain === 1 && !gainIm && !gainExponent && !delay;
  const wasSplit = scriptOf(design) && buildH2(design, cache).sections.length > 1;
  const h2 = wasSplit ? { ...next, biquads: true } : next;
  // These roots replace the script, so an H1 that the script cleared is removed for good.
  return createDesign({ ...design, h1: activeH1(design), h2: isEmpty ? null : h2 });
}
