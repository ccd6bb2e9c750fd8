import type { Section } from '../design/types.js';
import { equationsOf } from '../structures/equations.js';
import type { Structure } from '../structures/structures.js';
import type { Equation } from '../structures/types.js';

const negatedTail = (a: readonly number[] = []): number[] => a.slice(1).map((value) => -value);

/** The equations of a floating-point section in a structure. */
export function sectionEquations({ b, bIm, a, aIm }: Section, structure: Structure): Equation[] {
  return equationsOf(structure, { b, bIm, feedback: negatedTail(a), feedbackIm: negatedTail(aIm) });
}
