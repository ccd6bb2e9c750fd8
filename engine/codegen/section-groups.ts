import { isComplex } from '../response/cascade.js';
import { isFirStructure } from '../structures/structures.js';
import type { Structure } from '../structures/structures.js';
import type { CascadeSection } from './cascade.js';

/** Neighbouring biquads that one loop can run, or one longer section. */
export interface SectionGroup {
  readonly kind: 'biquads' | 'fir' | 'iir';
  /** An identifier: the kind, numbered when the cascade has several groups. */
  readonly name: string;
  readonly sections: readonly CascadeSection[];
  readonly structure: Structure;
  readonly isComplex: boolean;
  /** Present in fixed point. */
  readonly postShift?: number;
}

export function kindOf({ structure, b, a }: CascadeSection): SectionGroup['kind'] {
  if (isFirStructure(structure)) return 'fir';
  return b.length <= 3 && a.length <= 3 ? 'biquads' : 'iir';
}

function traitsOf(section: CascadeSection): Omit<SectionGroup, 'name' | 'sections'> {
  return {
    kind: kindOf(section),
    structure: section.structure,
    isComplex: isComplex([section]),
    postShift: section.fixed?.postShift,
  };
}

export function groupSections(
  cascade: readonly CascadeSection[],
  maxBiquads = Infinity,
): SectionGroup[] {
  const runs: CascadeSection[][] = [];
  for (const section of cascade) {
    const run = runs.at(-1);
    const isAlike = run && JSON.stringify(traitsOf(run[0])) === JSON.stringify(traitsOf(section));
    if (isAlike && kindOf(section) === 'biquads' && run.length < maxBiquads) run.push(section);
    else runs.push([section]);
  }
  return runs.map((sections, k) => {
    const traits = traitsOf(sections[0]);
    return { ...traits, sections, name: runs.length > 1 ? `${traits.kind}${k + 1}` : traits.kind };
  });
}
