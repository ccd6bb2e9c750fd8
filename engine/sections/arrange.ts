import type { Section } from '../design/types.js';
import { abs, arg, complex } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { fromDb } from '../math/decibels.js';
import { valuesOn } from '../math/values-on.js';
import { Cascade, isComplex } from '../response/cascade.js';
import { polesOf, zerosOf } from '../response/factors-of.js';
import { orderOf, scaleSection } from './section.js';

/** Round-off that is amplified by no more than this is 1e-12 in doubles, and 1e-3 in singles. */
export const QUIET_GROWTH_DB = 80;
const EVEN_POINTS = 64;
const MOST_LOBE_POINTS = 1024;
/** Keeps a root on the unit circle from making a level infinite. */
const LEVEL_RANGE_DB = 600;

export interface Arranged {
  readonly section: Section;
  /** Its index among the sections that were given. */
  readonly source: number;
}

interface Measured extends Arranged {
  readonly levelsDb: Float64Array;
}

/**
 * Spreads `gainDb` over monic sections so that the signal peaks at about the same level after
 * each. They keep their order unless it amplifies round-off too much, as it does in a Chebyshev
 * filter of order 30 sorted by radius. All but the last are then interleaved by frequency.
 */
export function arrangeSections(monic: readonly Section[], gainDb: number): Section[] {
  return arrange(monic, gainDb).map(({ section }) => section);
}

/** The same as `arrangeSections`, with the index that each section had. */
export function arrange(monic: readonly Section[], gainDb: number): Arranged[] {
  let ordered = measure(monic);
  const growthDb = noiseGrowthDb(ordered);
  if (growthDb > QUIET_GROWTH_DB) {
    const mixed = [...interleave(ordered.slice(0, -1)), ...ordered.slice(-1)];
    if (noiseGrowthDb(mixed) < growthDb) ordered = mixed;
  }

  const peaksDb = runningPeaksDb(ordered);
  const last = ordered.length - 1;
  return ordered.map(({ section, source }, k) => {
    const shareDb = (k === last ? gainDb : -peaksDb[k]) + (k > 0 ? peaksDb[k - 1] : 0);
    return { section: scaleSection(section, complex(fromDb(shareDb))), source };
  });
}

/** By how many dB the sections, in this order, amplify their own round-off. */
export function noiseGrowthOf(sections: readonly Section[]): number {
  return noiseGrowthDb(measure(sections));
}

function measure(sections: readonly Section[]): Measured[] {
  const probes = probeFrequencies(sections);
  return sections.map((section, source) => {
    const cascade = new Cascade([section]);
    const level = (cycles: number): number =>
      Math.max(Math.min(cascade.magnitudeDb(cycles), LEVEL_RANGE_DB), -LEVEL_RANGE_DB);
    return { section, source, levelsDb: valuesOn(probes, level) };
  });
}

const cyclesOf = (root: Complex): number => arg(root) / (2 * Math.PI);

/** Fractions of fs where a partial cascade may peak. */
function probeFrequencies(sections: readonly Section[]): Float64Array {
  const lowest = isComplex(sections) ? -0.5 : 0;
  const poles = sections.flatMap(polesOf);
  // Each zero beyond the number of poles adds a lobe, and so needs another point.
  const count = EVEN_POINTS + Math.min(orderOf(sections) - poles.length, MOST_LOBE_POINTS);
  const even = Array.from({ length: count + 1 }, (_, i) => lowest + ((0.5 - lowest) * i) / count);
  const resonances = poles.map(cyclesOf).filter((cycles) => cycles > lowest);
  return Float64Array.from(clearOfCirclePoles([...even, ...resonances], sections));
}

/** Leaves out the fractions of fs at which a pole on the unit circle makes the level meaningless. */
export function clearOfCirclePoles(grid: number[], sections: readonly Section[]): number[] {
  const infinite = sections
    .flatMap(polesOf)
    .filter((pole) => Math.abs(abs(pole) - 1) < 1e-14)
    .map(cyclesOf);
  const clearance = Math.min(1e-3, 0.1 / infinite.length);
  const isNear = (apart: number): boolean => Math.abs(apart - Math.round(apart)) < clearance;
  const clear = grid.filter((cycles) => !infinite.some((at) => isNear(cycles - at)));
  return clear.length > 0 ? clear : grid;
}

/** The peak level of the first section, of the first two, and so on. */
function runningPeaksDb(sections: readonly Measured[]): number[] {
  const total = new Float64Array(sections[0]?.levelsDb.length ?? 0);
  return sections.map(({ levelsDb }) => {
    let peak = -Infinity;
    for (let i = 0; i < total.length; i++) peak = Math.max(peak, (total[i] += levelsDb[i]));
    return peak;
  });
}

/** Round-off enters in proportion to the peak so far and is amplified by the peak of the rest. */
function noiseGrowthDb(sections: readonly Measured[]): number {
  const heads = runningPeaksDb(sections);
  const tails = runningPeaksDb(sections.toReversed()).reverse();
  return tails.reduce(
    (worst, tail, k) => Math.max(worst, (heads[k - 1] ?? 0) + tail - tails[0]),
    0,
  );
}

/** Bit-reversed order by frequency, so that every prefix samples the whole filter evenly. */
function interleave(sections: readonly Measured[]): Measured[] {
  const angle = ({ section }: Measured): number =>
    arg(polesOf(section)[0] ?? zerosOf(section)[0] ?? complex(0));
  const split = (list: Measured[]): Measured[] =>
    list.length < 2
      ? list
      : [0, 1].flatMap((parity) => split(list.filter((_, i) => i % 2 === parity)));
  return split(sections.toSorted((x, y) => angle(x) - angle(y)));
}
