import type { Roots, Section } from '../design/types.js';
import { abs, complex, div, mul, ONE, scale } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { timesPowerOfTwo } from '../math/root-product.js';
import { factorsOf, zerosOf } from '../response/factors-of.js';
import type { SectionWithZeros } from '../response/factors-of.js';

/** A gain with a larger power of ten, positive or negative, gives that power as `gainExponent`. */
const LARGEST_PLAIN_EXPONENT = 290;

/**
 * The roots of sections in series, section by section. Roots at the origin are included, so that
 * H(z) = gain · Π(z − zero) / Π(z − pole) holds as well as the form in z⁻¹.
 */
export function rootsOfSections(sections: readonly SectionWithZeros[]): Roots {
  const zeros: Complex[] = [];
  const poles: Complex[] = [];
  const origin = (count: number): Complex[] => Array.from({ length: count }, () => complex(0));
  // The caller may change what it is given, so it gets no root that a Factor holds.
  const copy = ({ re, im }: Complex): Complex => complex(re, im);
  let delay = 0;
  for (const section of sections) {
    const { numerator, denominator } = factorsOf(section);
    const numeratorOrder = numerator.degree + numerator.delay;
    const order = Math.max(numeratorOrder, denominator.degree);
    zeros.push(...zerosOf(section).map(copy), ...origin(order - numeratorOrder));
    poles.push(...denominator.roots.map(copy), ...origin(order - denominator.degree));
    delay += numerator.delay;
  }
  return { zeros, poles, ...gainOf(sections), ...(delay > 0 && { delay }) };
}

function gainOf(sections: readonly Section[]): Pick<Roots, 'gain' | 'gainIm' | 'gainExponent'> {
  let gain = ONE;
  let twos = 0;
  for (const { numerator, denominator } of sections.map(factorsOf)) {
    gain = mul(gain, div(numerator.lead, denominator.lead));
    const shift = Math.round(Math.log2(abs(gain) || 1));
    gain = complex(timesPowerOfTwo(gain.re, -shift), timesPowerOfTwo(gain.im, -shift));
    twos += shift;
  }
  const tens = twos * Math.log10(2);
  const fits = Math.abs(tens) < LARGEST_PLAIN_EXPONENT;
  const { re, im } = scale(gain, fits ? 2 ** twos : 10 ** (tens - Math.round(tens)));
  return {
    gain: re,
    ...(im !== 0 && { gainIm: im }),
    ...(!fits && { gainExponent: Math.round(tens) }),
  };
}
