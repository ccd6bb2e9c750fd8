import { DesignError } from '../design/design-error.js';
import type { Implementation, Section } from '../design/types.js';
import { sectionOf } from '../sections/section.js';
import { equationsOf, withoutPartialSums } from '../structures/equations.js';
import type { Structure } from '../structures/structures.js';
import type { Term } from '../structures/types.js';
import { formatNumber } from '../units/format.js';
import type { WordFormat } from './format.js';
import type { FixedSection } from './types.js';

/** Halves go away from zero, so that antisymmetric taps stay antisymmetric. */
function toInteger(value: number, shift: number): number {
  return Math.sign(value) * Math.round(Math.abs(value) * 2 ** shift) + 0;
}

const negatedTail = (a: readonly number[]): number[] => a.slice(1).map((value) => 0 - value);

export function numeratorValues({ b, bIm = [] }: Pick<Section, 'b' | 'bIm'>): number[] {
  return [...b, ...bIm];
}

export function feedbackValues({ a, aIm = [] }: Section): number[] {
  return [...negatedTail(a), ...negatedTail(aIm)];
}

export function fitsWord(
  values: readonly number[],
  postShift: number,
  format: WordFormat,
): boolean {
  const limit = 2 ** (format.wordLength - 1);
  return values.every((value) => {
    const integer = toInteger(value, format.fractionLength - postShift);
    return integer >= -limit && integer < limit;
  });
}

/** The smallest post-shift at which every value fits the word once it is rounded. */
export function smallestPostShift(values: readonly number[], format: WordFormat): number {
  for (let postShift = 0; postShift <= format.fractionLength; postShift++) {
    if (fitsWord(values, postShift, format)) return postShift;
  }
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  throw new DesignError(
    'implementation.wordLength',
    `A coefficient of ${formatNumber(largest)} does not fit ${format.wordLength} bits, even as a ` +
      'whole number. Use a longer word, biquads or a lower gain.',
  );
}

export function quantiseSection(
  section: Section,
  structure: Structure,
  postShift: number,
  implementation: Implementation,
): FixedSection {
  const shift = implementation.fractionLength - postShift;
  const round = (values: readonly number[] = []): number[] =>
    values.map((value) => toInteger(value, shift));
  const [b, bIm] = [round(section.b), round(section.bIm)];
  const [feedback, feedbackIm] = [section.a, section.aIm ?? []].map((a) => round(negatedTail(a)));

  // A sum is largest when every word in it is at full scale, with the sign of its coefficient.
  const sums = withoutPartialSums(equationsOf(structure, { b, bIm, feedback, feedbackIm }));
  const size = ({ gain }: Term): number =>
    gain ? Math.abs(gain.re) + Math.abs(gain.im) : 2 ** shift;
  const weight = Math.max(
    ...sums.map(({ terms }) => terms.reduce((sum, one) => sum + size(one), 0)),
  );
  const largestSum =
    (BigInt(weight) << BigInt(implementation.wordLength - 1)) +
    BigInt(roundingOffset(shift, implementation));
  return {
    structure,
    b,
    feedback,
    ...(bIm.some(Boolean) && { bIm }),
    ...(feedbackIm.some(Boolean) && { feedbackIm }),
    postShift,
    sumLength: largestSum.toString(2).length + 1,
  };
}

/** What a sum starts from, so that shifting it right by `shift` bits rounds it as asked. */
export function roundingOffset(shift: number, { rounding }: Implementation): number {
  return rounding === 'nearest' && shift > 0 ? 2 ** (shift - 1) : 0;
}

/**
 * The bits that a sum keeps once it is shifted: fit(fit(sum, A) >> S, W) equals
 * fit(sum >> S, min(A − S, W)), whether it clamps or wraps.
 */
export function keptLength(
  shift: number,
  { accumulatorLength, wordLength }: Implementation,
): number {
  return Math.min(accumulatorLength - shift, wordLength);
}

/** The values that the integers stand for, with the numerator multiplied by `gain`. */
export function realValues(fixed: FixedSection, format: WordFormat, gain = 1): Section {
  const step = 2 ** (fixed.postShift - format.fractionLength);
  const numerator = (integer: number): number => integer * step * gain;
  const denominator = (integer: number): number => 0 - integer * step;
  return sectionOf(
    { re: fixed.b.map(numerator), im: fixed.bIm?.map(numerator) },
    {
      re: [1, ...fixed.feedback.map(denominator)],
      im: fixed.feedbackIm && [0, ...fixed.feedbackIm.map(denominator)],
    },
  );
}
