import type { Roots, Section } from '../design/types.js';
import { abs, complex, scale } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { conjugatePartners, isRealRoot } from '../math/conjugates.js';
import { toDb } from '../math/decibels.js';
import { expandRoots } from '../math/expand-roots.js';
import type { Polynomial } from '../math/polynomial.js';
import type { Scaled } from '../math/root-product.js';
import { factorsOf } from '../response/factors-of.js';
import type { SectionWithZeros } from '../response/factors-of.js';
import { arrange, noiseGrowthOf, QUIET_GROWTH_DB } from './arrange.js';
import { groupRoots, realMonic, rootsOfUnits } from './pair-roots.js';
import type { RootUnit } from './pair-roots.js';
import { denominatorOf, isRepresentable, numeratorOf, scaleSection, sectionOf } from './section.js';

/** When zeros outnumber poles by more than this, they form one FIR section ahead of the biquads. */
const MOST_SPARE_ZEROS = 64;

/** A section, with the indices of the roots that it holds. Roots at the origin are in none. */
export interface RootSection {
  readonly section: Section;
  readonly zeros: readonly number[];
  readonly poles: readonly number[];
}

interface IndexedUnit extends RootUnit {
  readonly indices: readonly number[];
}

export const isOffOrigin = ({ re, im }: Complex): boolean => re !== 0 || im !== 0;

/**
 * An FIR is one section; anything else is biquads, or one section. The caller checks that the
 * coefficients fit a double.
 */
export function sectionsOfRoots(roots: Roots, biquads: boolean): RootSection[] {
  const [zeros, poles] = [unitsOf(roots.zeros), unitsOf(roots.poles)];
  const gain = scaledGain(roots);
  const delay = roots.delay ?? 0;
  const order = Math.max(countOf(zeros) + delay, countOf(poles));
  if (order === 0 && gain.value.re === 1 && gain.value.im === 0 && gain.twos === 0) return [];
  if (!biquads || poles.length === 0 || order <= 2) {
    const whole = rootSection(zeros, poles, gain);
    return [{ ...whole, section: delayed(whole.section, delay) }];
  }

  const monic = monicSections(zeros, poles);
  if (!monic.every(({ section }) => isRepresentable(section))) return monic;
  const gainDb = toDb(abs(gain.value)) + gain.twos * toDb(2);
  const arranged = arrange(
    monic.map(({ section }) => section),
    gainDb,
  );
  const turn = scale(gain.value, 1 / abs(gain.value));
  const unit = turn.im === 0 ? complex(Math.sign(turn.re)) : turn;
  const sections = arranged.map(({ section, source }, k) => ({
    ...monic[source],
    section: k === arranged.length - 1 ? scaleSection(section, unit) : section,
  }));
  return withDelay(sections, delay);
}

function unitsOf(roots: readonly Complex[]): IndexedUnit[] {
  return conjugatePartners(roots).flatMap((partner, index): IndexedUnit[] => {
    const { re, im } = roots[index];
    if (!isOffOrigin(roots[index])) return [];
    if (isRealRoot(roots[index])) return [{ re, im: 0, paired: false, indices: [index] }];
    if (partner < 0) return [{ re, im, paired: false, indices: [index] }];
    if (partner < index) return [];
    return [{ re, im: Math.abs(im), paired: true, indices: [index, partner] }];
  });
}

function countOf(units: readonly IndexedUnit[]): number {
  return units.reduce((count, { indices }) => count + indices.length, 0);
}

function scaledGain({ gain, gainIm = 0, gainExponent = 0 }: Roots): Scaled {
  const twos = gainExponent * Math.log2(10);
  const whole = Math.ceil(twos);
  return { value: scale(complex(gain, gainIm), 2 ** (twos - whole)), twos: whole };
}

function polynomialOf(units: readonly IndexedUnit[], gain?: Scaled): Polynomial {
  const isRealFactor = units.every(({ im, paired }) => paired || im === 0);
  if (!isRealFactor || units.length === 0 || countOf(units) > 2 || gain?.twos) {
    return expandRoots(rootsOfUnits(units), gain);
  }
  const { re, im } = gain?.value ?? complex(1);
  const monic = realMonic(units);
  return { re: monic.map((c) => c * re + 0), im: monic.map((c) => c * im + 0) };
}

function rootSection(
  zeros: readonly IndexedUnit[],
  poles: readonly IndexedUnit[],
  gain?: Scaled,
): RootSection {
  return {
    section: sectionOf(polynomialOf(zeros, gain), polynomialOf(poles)),
    zeros: zeros.flatMap(({ indices }) => indices),
    poles: poles.flatMap(({ indices }) => indices),
  };
}

/** Gives a numerator that was multiplied out from more than two zeros those very zeros. */
export function withGivenZeros(section: Section, roots: Roots): SectionWithZeros {
  const { degree } = factorsOf(section).numerator;
  if (degree <= 2) return section;
  const zeros = rootsOfUnits(unitsOf(roots.zeros)).map(({ re, im }) => complex(re, im));
  // The degree is lower when an end coefficient is negligible.
  return degree === zeros.length ? { ...section, zeros } : section;
}

function monicSections(zeros: IndexedUnit[], poles: IndexedUnit[]): RootSection[] {
  const spare = countOf(zeros) - countOf(poles);
  if (spare > MOST_SPARE_ZEROS) {
    const fir = rootSection(zeros, []);
    const split = [fir, ...monicSections([], poles)];
    const sections = split.map(({ section }) => section);
    if (sections.every(isRepresentable) && noiseGrowthOf(sections) <= QUIET_GROWTH_DB) return split;
  }
  const origins = (count: number): IndexedUnit[] =>
    Array.from({ length: count }, () => ({ re: 0, im: 0, paired: false, indices: [] }));
  return groupRoots([...zeros, ...origins(-spare)], [...poles, ...origins(spare)]).map((group) =>
    rootSection(group.zeros.filter(isOffOrigin), group.poles.filter(isOffOrigin)),
  );
}

function delayed(section: Section, samples: number): Section {
  if (samples <= 0) return section;
  const { re, im } = numeratorOf(section);
  const lead = new Array<number>(samples).fill(0);
  return sectionOf({ re: [...lead, ...re], im: im && [...lead, ...im] }, denominatorOf(section));
}

/** The delay goes where numerators are short, so that it adds no more order than it must. */
function withDelay(sections: readonly RootSection[], delay: number): RootSection[] {
  let left = delay;
  const filled = sections.map((entry) => {
    const { b, a } = entry.section;
    const samples = Math.min(Math.max(a.length - b.length, 0), left);
    left -= samples;
    return { ...entry, section: delayed(entry.section, samples) };
  });
  if (left === 0) return filled;
  return [...filled, { section: delayed({ b: [1], a: [1] }, left), zeros: [], poles: [] }];
}
