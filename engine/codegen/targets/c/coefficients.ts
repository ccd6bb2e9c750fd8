import type { Filter } from '../../../filter/types.js';
import { padded } from '../../cascade.js';
import type { CascadeSection } from '../../cascade.js';
import { commaRows, fillRows, LINE_WIDTH } from '../../layout.js';
import type { SectionGroup } from '../../section-groups.js';
import { integerType, literal } from './syntax.js';

/** A section's literals. `a` starts at a1. */
export interface Literals {
  readonly b: readonly string[];
  readonly a: readonly string[];
}

/** The word's own type, unless the most negative word is stored with its sign changed. */
export function coefficientType(filter: Filter, group: SectionGroup, flip: boolean): string {
  const { arithmetic, wordLength } = filter.design.implementation;
  if (!filter.fixedPoint || group.postShift === undefined) {
    return arithmetic === 'single' ? 'float' : 'double';
  }
  const hasLowest = filter.fixedPoint.sections.some(({ feedback, feedbackIm = [] }) =>
    [...feedback, ...feedbackIm].includes(-(2 ** (wordLength - 1))),
  );
  return integerType(wordLength + (hasLowest && !flip ? 1 : 0));
}

/** Biquads are padded with zeros. With `padsNumerator`, so is a numerator of lower order than a. */
export function literalsOf(
  section: CascadeSection,
  { kind, isComplex }: SectionGroup,
  type: string,
  flip: boolean,
  padsNumerator = false,
): Literals {
  const { fixed } = section;
  const list = (
    length: number,
    sign: number,
    re: readonly number[],
    im: readonly number[] = [],
  ): string[] =>
    padded(re, length).map((value, k) => {
      const parts = [value, im[k] ?? 0].map((part) => literal(sign * part + 0, type));
      return isComplex ? `{${parts.join(', ')}}` : parts[0];
    });
  const { b, bIm } = fixed ?? section;
  const [a, aIm] = fixed
    ? [fixed.feedback, fixed.feedbackIm]
    : [section.a.slice(1), section.aIm?.slice(1)];
  const forwardLength = Math.max(b.length, padsNumerator ? a.length + 1 : 0);
  const isBiquad = kind === 'biquads';
  return {
    b: list(isBiquad ? 3 : forwardLength, 1, b, bIm),
    a: list(isBiquad ? 2 : a.length, flip === Boolean(fixed) ? 1 : -1, a, aIm),
  };
}

/** One section's row of a table, with its label. */
export function labelledRow(label: string, items: readonly string[], braces: boolean): string[] {
  const joined = items.join(', ');
  const row = `    ${braces ? `{${joined}}` : joined}, // ${label}`;
  if (row.length <= LINE_WIDTH) return [row];
  const rows = braces
    ? [`    {${fillRows(items, ', ', LINE_WIDTH - 7).join(',\n     ')}},`]
    : commaRows(items, 4);
  return [`    // ${label}`, ...rows];
}

/** Says what the stored numbers mean. */
export function conventionOf(filter: Filter, group: SectionGroup, flip: boolean): string[] {
  const { fractionLength } = filter.design.implementation;
  const feedback = flip
    ? 'Feedback is stored negated, without a0: H(z) = (b0 + b1/z + ...) / (1 - a1/z - ...).'
    : 'a0 is 1 and is left out: H(z) = (b0 + b1/z + ...) / (1 + a1/z + ...).';
  return [
    group.kind === 'fir' ? `${group.sections[0].label}: taps, from b0.` : feedback,
    ...(group.postShift === undefined
      ? []
      : [`An integer stands for integer / 2^${fractionLength - group.postShift}.`]),
  ];
}
