import type { Implementation } from '../design/types.js';
import type { FixedPoint, FixedSection } from '../fixed/types.js';
import type { ByStructure } from '../structures/structures.js';
import { InputConverter, OutputConverter } from './converters.js';
import { MIN_WIDE_SHIFT, NarrowBiquad, WideBiquad } from './fixed-biquads.js';
import { FixedSectionKernel, isComplexSection } from './fixed-section.js';
import type { Step } from './kernel.js';
import { NarrowFir } from './narrow-fir.js';
import { suitsWideFir, WideFir } from './wide-fir.js';
import { WordStore } from './word-store.js';

const EXACT_DOUBLE_BITS = 53;

/** Hand-tuned kernels in series that give the bits of a real section, or nothing if none can. */
type FastPath = (section: FixedSection, word: WordStore) => Step['create'][] | undefined;

const biquad: FastPath = (section, word) => {
  if (section.b.length > 3 || section.feedback.length > 2) return undefined;
  if (section.sumLength <= EXACT_DOUBLE_BITS) return [() => new NarrowBiquad(section, word)];
  return word.shift >= MIN_WIDE_SHIFT ? [() => new WideBiquad(section, word)] : undefined;
};

/** Direct Form II stores w and then y, just as two Direct Form I sections in series would. */
const polesThenZeros: FastPath = (section, word) => {
  const poles = biquad({ ...section, b: [2 ** word.shift] }, word);
  const zeros = biquad({ ...section, feedback: [] }, word);
  return poles && zeros && [...poles, ...zeros];
};

const fir: FastPath = (section, word) => {
  if (section.sumLength <= EXACT_DOUBLE_BITS) return [() => new NarrowFir(section, word)];
  return (
    biquad(section, word) ??
    (suitsWideFir(section, word) ? [() => new WideFir(section, word)] : undefined)
  );
};

/** Sums are exact, so a transposed form gives the bits of the direct one and shares its kernels. */
const FAST_PATHS: ByStructure<FastPath> = {
  df1: biquad,
  df2: polesThenZeros,
  df2t: biquad,
  direct: fir,
  transposed: fir,
};

/** One section's kernels in series: a fast path if there is one, or else its equations. */
function kernelsFor(section: FixedSection, word: WordStore): Step['create'][] {
  // The fast paths have no accumulator to overflow. One this long overflows only when the word
  // does, and to the same result.
  const isAccumulatorLong =
    word.accumulatorLength >= Math.min(word.wordLength + word.shift, section.sumLength);
  const path =
    isAccumulatorLong && !isComplexSection(section) ? FAST_PATHS[section.structure] : undefined;
  return path?.(section, word) ?? [() => new FixedSectionKernel(section, word)];
}

/**
 * The fastest kernels that compute a fixed-point cascade exactly.
 * @param counts Takes each section's overflows and, in its last place, the clipped inputs.
 */
export function fixedSteps(
  { sections, inputFactor, outputFactor }: FixedPoint,
  implementation: Implementation,
  counts: Float64Array,
): Step[] {
  return [
    {
      complex: false,
      create: () => new InputConverter(implementation, inputFactor, counts.subarray(-1)),
    },
    ...sections.flatMap((section, k): Step[] => {
      const word = new WordStore(section, implementation, counts.subarray(k, k + 1));
      const complex = isComplexSection(section);
      return kernelsFor(section, word).map((create) => ({ complex, create }));
    }),
    { complex: false, create: () => new OutputConverter(implementation, outputFactor) },
  ];
}
