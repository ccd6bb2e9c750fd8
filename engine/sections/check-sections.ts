import { DesignError } from '../design/design-error.js';
import type { Section } from '../design/types.js';
import { polesOf } from '../response/factors-of.js';
import { isRepresentable } from './section.js';

/** Refuses coefficients beyond a double, and denominators whose stability cannot be told. */
export function checkSections(sections: Section[], stage: 'h1' | 'h2'): Section[] {
  const name = stage.toUpperCase();
  if (!sections.every(isRepresentable)) {
    throw new DesignError(
      stage,
      `The coefficients of ${name} overflow or vanish in double precision. Bring its gain ` +
        'nearer to 1, or its roots nearer to the unit circle.',
    );
  }
  try {
    sections.forEach(polesOf);
  } catch (error) {
    if (error instanceof RangeError) throw new DesignError(stage, error.message);
    throw error;
  }
  return sections;
}
