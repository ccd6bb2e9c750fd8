import { complex } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { STRUCTURES } from './structures.js';
import type { Structure } from './structures.js';
import type { Equation, Term } from './types.js';

/** Coefficients as a section holds them. An imaginary part that is left out is zero. */
export interface CoefficientLists {
  readonly b: readonly number[];
  readonly bIm?: readonly number[];
  /** −a1, −a2, … */
  readonly feedback: readonly number[];
  readonly feedbackIm?: readonly number[];
}

function joinParts(re: readonly number[], im: readonly number[] = []): Complex[] {
  return re.map((value, k) => complex(value, im[k]));
}

export function equationsOf(structure: Structure, lists: CoefficientLists): Equation[] {
  return STRUCTURES[structure].equations({
    b: joinParts(lists.b, lists.bIm),
    feedback: joinParts(lists.feedback, lists.feedbackIm),
  });
}

/** The operations of one sample, with no saving for coefficients of 0 or 1, or for symmetry. */
export function countOperations(equations: readonly Equation[]): {
  readonly multiplies: number;
  readonly additions: number;
} {
  const terms = equations.flatMap((equation) => equation.terms);
  return {
    multiplies: terms.filter(({ gain }) => gain).length,
    additions: terms.length - equations.length,
  };
}

/**
 * Removes the partial sums, by writing out their terms where they are used. That changes no bit:
 * a partial sum is always a first term, so the same products are added in the same order.
 */
export function withoutPartialSums(equations: readonly Equation[]): Equation[] {
  const partialSums = new Map<string, readonly Term[]>();
  for (const { signal, terms, isPartialSum } of equations) {
    if (isPartialSum) partialSums.set(signal, terms);
  }
  // This is a loop and not a recursion, because a long FIR chains thousands of partial sums.
  const expand = (terms: readonly Term[]): Term[] => {
    const reversed = terms.toReversed();
    for (let inner; (inner = partialSums.get(reversed.at(-1)!.signal));) {
      const { delay } = reversed.pop()!;
      for (const term of inner.toReversed()) reversed.push({ ...term, delay: term.delay + delay });
    }
    return reversed.reverse();
  };
  return equations
    .filter(({ isPartialSum }) => !isPartialSum)
    .map(({ signal, terms }) => ({ signal, terms: expand(terms) }));
}
