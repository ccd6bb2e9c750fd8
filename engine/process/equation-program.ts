import { withoutPartialSums } from '../structures/equations.js';
import type { Equation } from '../structures/types.js';

/**
 * Equations as flat arrays, for a kernel to run. All signals share one array of values, in which
 * each has a delay line, newest first. The line of the input x starts at index 0.
 */
export interface EquationProgram {
  /** The equations that it runs, which have no partial sums. */
  readonly equations: readonly Equation[];
  readonly valueCount: number;
  /** For each value, the signal whose delay line it is in. */
  readonly signals: readonly string[];
  /** The index of the output y among the values. */
  readonly output: number;
  /** For each equation, the index of the value that it sets. */
  readonly targets: Int32Array;
  /** For each equation, the index of the term after its last. */
  readonly ends: Int32Array;
  /** For each term, the index of the value that it reads. */
  readonly sources: Int32Array;
  /** For each term, 1 if it has a gain. If not, `gainsRe` and `gainsIm` hold a gain of 1. */
  readonly hasGain: Uint8Array;
  readonly gainsRe: Float64Array;
  readonly gainsIm: Float64Array;
}

/** @param one The number that stands for a gain of 1. In fixed point it is a power of two. */
export function compileEquations(declared: readonly Equation[], one = 1): EquationProgram {
  const equations = withoutPartialSums(declared);
  const terms = equations.flatMap((equation) => equation.terms);
  const longestDelays = new Map([['x', 0]]);
  for (const { signal } of equations) longestDelays.set(signal, 0);
  for (const { signal, delay } of terms) {
    longestDelays.set(signal, Math.max(delay, longestDelays.get(signal)!));
  }

  const starts = new Map<string, number>();
  let valueCount = 0;
  for (const [signal, longestDelay] of longestDelays) {
    starts.set(signal, valueCount);
    valueCount += longestDelay + 1;
  }

  let termCount = 0;
  return {
    equations,
    valueCount,
    signals: [...longestDelays].flatMap(([signal, delay]) => Array<string>(delay + 1).fill(signal)),
    output: starts.get('y')!,
    targets: Int32Array.from(equations, ({ signal }) => starts.get(signal)!),
    ends: Int32Array.from(equations, (equation) => (termCount += equation.terms.length)),
    sources: Int32Array.from(terms, ({ signal, delay }) => starts.get(signal)! + delay),
    hasGain: Uint8Array.from(terms, ({ gain }) => (gain ? 1 : 0)),
    gainsRe: Float64Array.from(terms, ({ gain }) => gain?.re ?? one),
    gainsIm: Float64Array.from(terms, ({ gain }) => gain?.im ?? 0),
  };
}

/** Up to this length a loop is faster than a call of copyWithin. */
const LONGEST_LOOP = 32;

/**
 * Makes every value one sample older. The oldest of each delay line moves to the head of the next
 * line, where that line's equation overwrites it before anything reads it.
 */
export function advance(values: Float64Array | Int32Array): void {
  if (values.length > LONGEST_LOOP) values.copyWithin(1, 0);
  else for (let k = values.length - 1; k > 0; k--) values[k] = values[k - 1];
}
