import { specificationOf } from '../design/bands.js';
import { createDesign } from '../design/create-design.js';
import { DesignError } from '../design/design-error.js';
import type { Design, Implementation, Section } from '../design/types.js';
import { realize } from '../filter/realize.js';
import { sectionsOf } from '../filter/sections-of.js';
import type { Filter } from '../filter/types.js';
import { isComplex } from '../response/cascade.js';
import { mergeSections } from '../sections/section.js';
import { implementationFix } from './fixes.js';
import type { Fix, Issue } from './types.js';

/** Why a target cannot compute what the simulator does. */
export interface Obstacle {
  readonly message: string;
  /** Removes this obstacle, though maybe not the others. */
  readonly remedy?: () => Fix | undefined;
}

/** Gives false for each check that passes. */
export type ObstacleFinder = (filter: Filter) => readonly (Obstacle | false | undefined)[];

const MAX_REMEDIES = 8;

/** An issue for each obstacle. Its fix goes on to clear the others, so that one click gives code. */
export function issuesOf(filter: Filter, find: ObstacleFinder): Issue[] {
  return find(filter).flatMap((obstacle) => {
    if (!obstacle) return [];
    const fix = completeFix(obstacle, find);
    return [{ message: obstacle.message, ...(fix && { fix }) }];
  });
}

function completeFix(first: Obstacle, find: ObstacleFinder): Fix | undefined {
  const labels = new Set<string>();
  try {
    for (let obstacle = first, step = 0; step < MAX_REMEDIES; step++) {
      const fix = obstacle.remedy?.();
      if (!fix) break;
      labels.add(fix.label);
      const next = find(realize(fix.design)).find(Boolean);
      if (!next) return { label: joined([...labels]), design: fix.design };
      obstacle = next;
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

export function settingObstacle(
  { design }: Filter,
  message: string,
  label: string,
  change: Partial<Implementation>,
): Obstacle {
  return { message, remedy: () => implementationFix(design, label, change) };
}

/** The sections before rounding: H1, H2 then Heq. */
export function exactSections({ ideal, stages }: Filter): Section[] {
  return sectionsOf(ideal ?? stages);
}

/** The design with these sections as its whole cascade. It keeps the bands it is measured against. */
export function withCascade(design: Design, sections: readonly Section[]): Design {
  return createDesign({
    ...design,
    h1: { method: 'coefficients', sections, specification: specificationOf(design) },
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

export function complexObstacle(filter: Filter, subject: string): Obstacle | false {
  const remedy = (): Fix => ({
    label: 'Add the conjugate roots',
    design: withCascade(
      filter.design,
      exactSections(filter).map((one) => (isComplex([one]) ? timesConjugate(one) : one)),
    ),
  });
  const message = `${subject} takes real coefficients only. The C target runs complex filters.`;
  return isComplex(filter.sections) && { message, remedy };
}

/** For a target that has nothing but integers. */
export function floatingPointObstacle(filter: Filter, subject: string): Obstacle | false {
  const { design, sections, fixedPoint } = filter;
  if (sections.length === 0) return { message: 'The filter is blank. Design one first.' };
  if (design.implementation.arithmetic !== 'fixed') {
    const message = `${subject} computes in fixed point, and this filter in floating point.`;
    return settingObstacle(filter, message, 'Use fixed point', { arithmetic: 'fixed' });
  }
  return (
    fixedPoint?.sections.length !== sections.length && {
      message: `${subject} computes in fixed point, and H2 and Heq run in double precision.`,
      remedy: () => ({
        label: 'Move the whole cascade into H1',
        design: withCascade(design, exactSections(filter)),
      }),
    }
  );
}
