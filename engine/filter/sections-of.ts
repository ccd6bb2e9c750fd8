import type { Section } from '../design/types.js';
import { isSameList } from '../response/factors-of.js';
import type { SectionWithZeros } from '../response/factors-of.js';
import { plainSection } from '../sections/section.js';
import type { Filter, KnownZeros, Stages } from './types.js';

/** The stages in the order that they run. */
export function sectionsOf({ h1, h2, allpass }: Stages): SectionWithZeros[] {
  return [...h1, ...h2, ...allpass];
}

export function plainStages({ h1, h2, allpass }: Stages): Stages {
  return { h1: h1.map(plainSection), h2: h2.map(plainSection), allpass };
}

/** `filter.sections`, with the zeros that the filter knows. Take roots and phase from these. */
export function sectionsWithZeros({ sections, knownZeros }: Filter): SectionWithZeros[] {
  return withZeros(sections, knownZeros?.sections);
}

/** The stages before rounding, with the zeros that the filter knows. */
export function idealStages({ ideal, stages, knownZeros }: Filter): Stages {
  const { h1, h2, allpass } = ideal ?? stages;
  const all = withZeros([...h1, ...h2], ideal ? knownZeros?.ideal : knownZeros?.sections);
  return { h1: all.slice(0, h1.length), h2: all.slice(h1.length), allpass };
}

/** What a filter has to keep of these sections, so that the two functions above can restore them. */
export function knownZerosOf(
  sections: readonly SectionWithZeros[],
  ideal: readonly SectionWithZeros[] = [],
): KnownZeros | undefined {
  const givesZeros = (one: SectionWithZeros): boolean => Boolean(one.zeros ?? one.unscaled);
  if (![...sections, ...ideal].some(givesZeros)) return undefined;
  const keep = (one: SectionWithZeros): SectionWithZeros | null => (givesZeros(one) ? one : null);
  return { sections: sections.map(keep), ideal: ideal.map(keep) };
}

/** A caller may have changed a section in a copy of the filter. Its old zeros are then ignored. */
function withZeros(
  sections: readonly Section[],
  known: KnownZeros['sections'] = [],
): SectionWithZeros[] {
  return sections.map((section, k) => {
    const held = known[k];
    if (!held || !isSameList(held.b, section.b) || !isSameList(held.bIm, section.bIm))
      return section;
    return { ...held, ...section };
  });
}
