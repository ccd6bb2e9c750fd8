import { isChain, specificationOf } from '../design/bands.js';
import { createDesign } from '../validation/create-design.js';
import { DesignError } from '../design/design-error.js';
import type { ChainStage, Design, H1, Implementation, Section } from '../design/types.js';
import { realizeWith } from '../filter/realize.js';
import { idealStages, sectionsOf } from '../filter/sections-of.js';
import { StageCache } from '../filter/stage-cache.js';
import { stageFilter } from '../filter/stage-filter.js';
import type { Filter } from '../filter/types.js';
import { isComplex } from '../response/cascade.js';
import { mergeSections, plainSection } from '../sections/section.js';
import { DEFAULT_STRUCTURES, structureFor, STRUCTURES } from '../structures/structures.js';
import { cascadeOf } from './cascade.js';
import type { CascadeSection } from './cascade.js';
import { implementationFix } from './fixes.js';
import type { Fix, Issue } from './types.js';

/** Why a target cannot compute what the simulator does. */
export interface Limitation {
  readonly message: string;
  /** Changes the design so that this limitation no longer applies. Others still may. */
  readonly createFix?: () => Fix | undefined;
}

/** Gives false for each check that passes. */
export type LimitationFinder = (filter: Filter) => readonly (Limitation | false | undefined)[];

const MAX_FIX_STEPS = 8;

/**
 * An issue for each limitation. Its fix also removes the other limitations, so that one click gives
 * code.
 */
export function issuesOf(filter: Filter, find: LimitationFinder): Issue[] {
  return find(filter).flatMap((limitation) => {
    if (!limitation) return [];
    const fix = completeFix(limitation, find, new StageCache(filter));
    return [{ message: limitation.message, ...(fix && { fix }) }];
  });
}

function completeFix(
  first: Limitation,
  find: LimitationFinder,
  cache: StageCache,
): Fix | undefined {
  const labels = new Set<string>();
  try {
    for (let limitation = first, step = 0; step < MAX_FIX_STEPS; step++) {
      const fix = limitation.createFix?.();
      if (!fix) break;
      labels.add(fix.label);
      const next = find(realizeWith(fix.design, cache)).find(Boolean);
      if (!next) return { label: joined([...labels]), design: fix.design };
      limitation = next;
    }
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
  }
  return undefined;
}

function joined([first, ...rest]: readonly string[]): string {
  const later = rest.map((label) => label[0].toLowerCase() + label.slice(1));
  const last = later.pop();
  return [first, ...later].join(', ') + (last ? ` and ${last}` : '');
}

export function settingLimitation(
  { design }: Filter,
  message: string,
  label: string,
  change: Partial<Implementation>,
): Limitation {
  return { message, createFix: () => implementationFix(design, label, change) };
}

/**
 * Refuses a filter with a section in a structure that the target has no code for. Every target that
 * computes a filter checks this, so that a new structure is never written as another.
 * @param subject The target, as the start of a sentence.
 */
export function structureLimitation(
  filter: Filter,
  subject: string,
  hasCodeFor: (section: CascadeSection) => boolean,
): Limitation | undefined {
  const missing = cascadeOf(filter).find((section) => !hasCodeFor(section));
  if (!missing) return undefined;
  const { label, kind } = STRUCTURES[missing.structure];
  // Direct Form I is the usual choice in fixed point, because it needs no scaling.
  const structure = filter.fixedPoint ? structureFor('df1', kind) : DEFAULT_STRUCTURES[kind];
  const message = `${subject} has no ${label}.`;
  return settingLimitation(filter, message, `Use ${STRUCTURES[structure].label}`, { structure });
}

/** The sections before rounding: H1, H2 then Heq. */
export function exactSections(filter: Filter): Section[] {
  return sectionsOf(idealStages(filter));
}

/** The design with these sections as its whole cascade. It keeps the bands it is measured against. */
export function withCascade(design: Design, sections: readonly Section[]): Design {
  return createDesign({
    ...design,
    h1: {
      method: 'coefficients',
      sections: sections.map(plainSection),
      specification: specificationOf(design),
    },
    h2: null,
    allpass: { ...design.allpass, sections: [] },
  });
}

/**
 * The design with its whole cascade in H1, and each section replaced by what `change` makes of it.
 * A chain keeps its stages, with their names and bands, and gains one each for H2 and Heq. Only a
 * stage whose sections change becomes coefficients.
 */
export function withSectionsInH1(
  filter: Filter,
  change = (section: Section): Section[] => [section],
): Design {
  const { design } = filter;
  const { h1, implementation } = design;
  if (!filter.chain || !isChain(h1))
    return withCascade(design, exactSections(filter).flatMap(change));
  const exact = realizeWith(
    {
      ...design,
      lockedGain: undefined,
      implementation: { ...implementation, arithmetic: 'double' },
    },
    new StageCache(filter),
  );
  const asStage = (sections: readonly Section[], name?: string): ChainStage => ({
    method: 'coefficients',
    sections: sections.flatMap(change).map(plainSection),
    name,
  });
  const stages = h1.stages.map((stage, index) => {
    const { sections, design: alone } = stageFilter(exact, index);
    const isKept = sections.every((section) => change(section)[0] === section);
    return isKept
      ? stage
      : { ...asStage(sections, stage.name), specification: specificationOf(alone) };
  });
  const later = Object.entries({ H2: exact.stages.h2, Heq: exact.stages.allpass })
    .filter(([, sections]) => sections.length > 0)
    .map(([name, sections]) => asStage(sections, name));
  return createDesign({
    ...design,
    h1: { ...h1, stages: [...stages, ...later] } as H1,
    h2: null,
    allpass: { ...design.allpass, sections: [] },
  });
}

function timesConjugate(section: Section): Section {
  const negated = (values?: readonly number[]): number[] | undefined => values?.map((one) => -one);
  const conjugate = { ...section, bIm: negated(section.bIm), aIm: negated(section.aIm) };
  const { b, a } = mergeSections([section, conjugate]);
  return { b, a };
}

export function complexLimitation(filter: Filter, subject: string): Limitation | false {
  const createFix = (): Fix => ({
    label: 'Add the conjugate roots',
    design: withSectionsInH1(filter, (one) => [isComplex([one]) ? timesConjugate(one) : one]),
  });
  const message = `${subject} takes real coefficients only. The C target runs complex filters.`;
  return isComplex(filter.sections) && { message, createFix };
}

/** For a target that has nothing but integers. */
export function floatingPointLimitation(filter: Filter, subject: string): Limitation | false {
  const { design, sections, fixedPoint } = filter;
  if (sections.length === 0) return { message: 'The filter is blank. Design one first.' };
  if (design.implementation.arithmetic !== 'fixed') {
    const message = `${subject} computes in fixed point, and this filter in floating point.`;
    return settingLimitation(filter, message, 'Use fixed point', { arithmetic: 'fixed' });
  }
  return (
    fixedPoint?.sections.length !== sections.length && {
      message: `${subject} computes in fixed point, and H2 and Heq run in double precision.`,
      createFix: () => ({
        label: 'Move the whole cascade into H1',
        design: withSectionsInH1(filter),
      }),
    }
  );
}
