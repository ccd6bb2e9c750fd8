import type { Section } from '../design/types.js';
import { complex, div, mul } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { largestCoefficient, multiply } from '../math/polynomial.js';
import type { Polynomial } from '../math/polynomial.js';
import type { SectionWithZeros } from '../response/factors-of.js';

export const numeratorOf = ({ b, bIm }: Section): Polynomial => ({ re: b, im: bIm });
export const denominatorOf = ({ a, aIm }: Section): Polynomial => ({ re: a, im: aIm });

/** Leaves out imaginary parts that are all zero. */
export function sectionOf(numerator: Polynomial, denominator: Polynomial): Section {
  return {
    b: numerator.re,
    a: denominator.re,
    ...(numerator.im?.some(Boolean) && { bIm: numerator.im }),
    ...(denominator.im?.some(Boolean) && { aIm: denominator.im }),
  };
}

/** The coefficients alone, as users see them and as a design accepts them. */
export function plainSection(section: SectionWithZeros): Section {
  const { zeros, unscaled, ...plain } = section;
  return zeros || unscaled ? plain : section;
}

export function orderOf(sections: readonly Section[]): number {
  return sections.reduce((order, { b, a }) => order + Math.max(b.length, a.length) - 1, 0);
}

export function hasFeedback({ a, aIm }: Section): boolean {
  return a.some((value, k) => k > 0 && (value !== 0 || Boolean(aIm?.[k])));
}

function mapCoefficients({ re, im }: Polynomial, change: (c: Complex) => Complex): Polynomial {
  const changed = re.map((value, k) => change(complex(value, im?.[k])));
  // Adding 0 turns −0 into 0.
  return { re: changed.map((c) => c.re + 0), im: changed.map((c) => c.im + 0) };
}

export function scaleSection(section: Section, gain: Complex): Section {
  const numerator = mapCoefficients(numeratorOf(section), (c) => mul(c, gain));
  return sectionOf(numerator, denominatorOf(section));
}

/** Whether no coefficient has overflowed, and the numerator has not underflowed. */
export function isRepresentable(section: Section): boolean {
  const [top, bottom] = [numeratorOf(section), denominatorOf(section)].map(largestCoefficient);
  return top > 1e-300 && top < 1e300 && bottom < 1e300;
}

/** Divides through by a[0]. */
export function normaliseSection(section: Section): Section {
  const lead = complex(section.a[0], section.aIm?.[0]);
  const divide = (polynomial: Polynomial): Polynomial =>
    mapCoefficients(polynomial, (c) => div(c, lead));
  return sectionOf(divide(numeratorOf(section)), divide(denominatorOf(section)));
}

/** Multiplies sections out, in their order. The result's stability must be tested afresh. */
export function mergeSections(sections: readonly Section[]): Section {
  return sectionOf(
    sections.map(numeratorOf).reduce(multiply, { re: [1] }),
    sections.map(denominatorOf).reduce(multiply, { re: [1] }),
  );
}
