import type { Section } from '../design/types.js';
import type { Complex } from '../math/complex.js';
import type { Polynomial } from '../math/polynomial.js';
import { Factor } from './factor.js';

/**
 * A section that may say where its zeros are. The zeros of a long numerator are so sensitive to its
 * last digits that a search would put a repeated zero far from where it was designed.
 * Only the engine sees these two fields: `plainSection` takes them off.
 */
export interface SectionWithZeros extends Section {
  /** Without those at the origin. */
  readonly zeros?: readonly Complex[];
  /** The section before a gain rounded its numerator. Its zeros are found when they are needed. */
  readonly unscaled?: Section;
}

export interface SectionFactors {
  readonly numerator: Factor;
  readonly denominator: Factor;
}

/**
 * This only saves time. A Factor depends on nothing but its coefficients, and it is reused only
 * after they have been compared with a copy, so a caller may even change them in place.
 */
const memo = new WeakMap<Polynomial['re'], { copy: Polynomial; readonly factor: Factor }>();

export function isSameList(x?: readonly number[], y?: readonly number[]): boolean {
  if (x === y) return true;
  if (!x || !y || x.length !== y.length) return false;
  for (let k = 0; k < x.length; k++) if (!Object.is(x[k], y[k])) return false;
  return true;
}

function factorOf(polynomial: Polynomial): Factor {
  const { re, im } = polynomial;
  const held = memo.get(re);
  if (held && isSameList(held.copy.re, re) && isSameList(held.copy.im, im)) {
    // A frozen list cannot change, so it can be its own copy, and is then compared in no time.
    if (held.copy.re !== re && Object.isFrozen(re)) held.copy = { ...held.copy, re };
    return held.factor;
  }
  const factor = new Factor(polynomial);
  memo.set(re, { copy: { re: re.slice(), im: im?.slice() }, factor });
  return factor;
}

export function factorsOf({ b, a, bIm, aIm }: Section): SectionFactors {
  return { numerator: factorOf({ re: b, im: bIm }), denominator: factorOf({ re: a, im: aIm }) };
}

/** The zeros that a section gives, or else those that a search finds. None is at the origin. */
export function zerosOf(section: SectionWithZeros): readonly Complex[] {
  return section.zeros ?? factorsOf(section.unscaled ?? section).numerator.roots;
}

export function polesOf(section: Section): readonly Complex[] {
  return factorsOf(section).denominator.roots;
}
