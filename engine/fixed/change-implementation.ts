import type { Implementation } from '../design/types.js';
import { STRUCTURES } from '../structures/structures.js';

const usualAccumulator = (wordLength: number): number => (wordLength > 16 ? 64 : 40);

const needsScaling = ({ arithmetic, structure }: Implementation): boolean =>
  arithmetic === 'fixed' && STRUCTURES[structure].needsScaling;

/** Fixed point with every bit but the sign after the point: Q15 for 16 bits, Q31 for 32. */
export function fractionalFormat(wordLength: number): Partial<Implementation> {
  return {
    arithmetic: 'fixed',
    wordLength,
    fractionLength: wordLength - 1,
    accumulatorLength: usualAccumulator(wordLength),
  };
}

/** Makes a change, and the other changes that follow from it. A setting in `change` always stays. */
export function changeImplementation(
  before: Implementation,
  change: Partial<Implementation>,
): Implementation {
  const after = { ...before, ...change };
  const isNewlyUnscaled = needsScaling(after) && !needsScaling(before) && after.scaling === 'none';
  return {
    ...after,
    ...(after.wordLength !== before.wordLength && resized(before, after.wordLength)),
    // L∞ keeps every sine in range, costs less noise than L1, and is quick however narrow the filter.
    ...(isNewlyUnscaled && { scaling: 'linf' }),
    ...change,
  };
}

/**
 * The settings that follow a new word length. The number of integer bits stays. So does an
 * accumulator length that the user chose, if it still holds a product of two words.
 */
function resized(before: Implementation, wordLength: number): Partial<Implementation> {
  const { accumulatorLength } = before;
  const isKept =
    accumulatorLength !== usualAccumulator(before.wordLength) &&
    accumulatorLength >= 2 * wordLength;
  return {
    fractionLength: Math.max(before.fractionLength + wordLength - before.wordLength, 0),
    accumulatorLength: isKept ? accumulatorLength : usualAccumulator(wordLength),
  };
}
