import type { Section } from '../design/types.js';
import { sectionStructures } from '../filter/section-structures.js';
import type { Filter } from '../filter/types.js';
import type { FixedSection } from '../fixed/types.js';
import { isComplex } from '../response/cascade.js';
import type { Structure } from '../structures/structures.js';

/** One of `filter.sections`, with all that is needed to run it. */
export interface CascadeSection extends Section {
  /** Such as "H1 section 2" or "H2". */
  readonly label: string;
  readonly structure: Structure;
  /** Present in a fixed-point H1. The other sections then run in double precision. */
  readonly fixed?: FixedSection;
}

/** H1, H2 then Heq. */
export function cascadeOf(filter: Filter): CascadeSection[] {
  const { h1, h2, allpass } = filter.stages;
  const labels = Object.entries({ H1: h1, H2: h2, Heq: allpass }).flatMap(([stage, sections]) =>
    sections.map((_, k) => (sections.length > 1 ? `${stage} section ${k + 1}` : stage)),
  );
  return sectionStructures(filter).map((structure, k) => ({
    ...filter.sections[k],
    label: labels[k],
    structure,
    fixed: filter.fixedPoint?.sections[k],
  }));
}

export function padded(values: readonly number[], length: number): number[] {
  return Array.from({ length }, (_, k) => values[k] ?? 0);
}

/** Whether there are sections, and all are real and of at most second order. */
export function areBiquads(sections: readonly Section[]): boolean {
  return (
    sections.length > 0 &&
    !isComplex(sections) &&
    sections.every(({ b, a }) => b.length <= 3 && a.length <= 3)
  );
}

/** b0 b1 b2 1 a1 a2, as SciPy and MATLAB lay out a second-order section. */
export function sosRow({ b, a }: Section): number[] {
  return [...padded(b, 3), ...padded(a, 3)];
}
