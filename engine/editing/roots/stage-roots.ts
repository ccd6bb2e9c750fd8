import { specificationOf } from '../../design/bands.js';
import { createDesign } from '../../design/create-design.js';
import { DesignError } from '../../design/design-error.js';
import { activeH1, scriptOf } from '../../design/script-stage.js';
import type { Design, Roots, RootsStage, Section } from '../../design/types.js';
import { buildH1 } from '../../filter/build-h1.js';
import { buildH2 } from '../../filter/build-stages.js';
import type { Filter } from '../../filter/types.js';
import { rootsOfSections } from '../../sections/roots-of-sections.js';
import { isOffOrigin } from '../../sections/sections-of-roots.js';

export type EditableStage = 'h1' | 'h2';

/** A stage's roots. Those that were found from sections come section by section. */
export interface StageRoots {
  readonly roots: Roots;
  /** Absent when the design gives the roots itself. */
  readonly sections?: readonly Section[];
}

const REMEMBERED_STAGES = 4;
const foundByH1 = new Map<string, StageRoots>();

/** Equal for designs whose H1 has the same roots. */
export const h1Key = (design: Design): string => JSON.stringify([design.fs, activeH1(design)]);

/** Whether H1's roots can be had without a search. */
export function knowsH1Roots(design: Design): boolean {
  const h1 = activeH1(design);
  return !h1 || h1.method === 'roots' || foundByH1.has(h1Key(design));
}

/** Takes in roots that were found elsewhere, as on another thread. */
export function rememberH1Roots(key: string, found: StageRoots): StageRoots {
  foundByH1.delete(key);
  foundByH1.set(key, found);
  if (foundByH1.size > REMEMBERED_STAGES) foundByH1.delete([...foundByH1.keys()][0]);
  return found;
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

/**
 * Of the design before quantisation, and before an IIR is multiplied out into one section.
 * @param filter Spares designing it again, if it was built from the same H1.
 */
export function stageRoots(design: Design, stage: EditableStage, filter?: Filter): StageRoots {
  const given = stage === 'h1' ? activeH1(design) : design.h2;
  if (given?.method === 'roots') return { roots: given };
  const found = (sections: readonly Section[]): StageRoots => ({
    roots: explicitRoots(sections, stage),
    sections,
  });
  if (stage === 'h2') return found(buildH2(design).sections);

  const key = h1Key(design);
  return rememberH1Roots(key, foundByH1.get(key) ?? found(exactH1(design, filter)));
}

function exactH1(design: Design, filter?: Filter): readonly Section[] {
  const holdsThem =
    design.h1?.method === 'equiripple' || (filter?.design.implementation.biquads && !filter.ideal);
  if (filter && holdsThem && h1Key(filter.design) === h1Key(design)) {
    const { h1, h2 } = filter.ideal ?? filter.stages;
    // Without an H2, a locked gain has been folded into H1.
    if (!filter.design.lockedGain || h2.length > 0) return h1;
  }
  const implementation = { ...design.implementation, biquads: true };
  return buildH1({ ...design, implementation }).sections;
}

/** The design with a stage given by roots. H1 keeps the bands that it is measured against. */
export function withRoots(design: Design, stage: EditableStage, roots: Roots): Design {
  const next: RootsStage = { ...roots, method: 'roots' };
  if (stage === 'h1') {
    return createDesign({ ...design, h1: { ...next, specification: specificationOf(design) } });
  }
  const { zeros, poles, gain, gainIm, gainExponent, delay } = roots;
  const isEmpty =
    zeros.length + poles.length === 0 && gain === 1 && !gainIm && !gainExponent && !delay;
  const wasSplit = scriptOf(design) && buildH2(design).sections.length > 1;
  const h2 = wasSplit ? { ...next, biquads: true } : next;
  // The script goes, so its ClearH1 has to become lasting.
  return createDesign({ ...design, h1: activeH1(design), h2: isEmpty ? null : h2 });
}
