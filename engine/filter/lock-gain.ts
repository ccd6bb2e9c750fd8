import { DesignError } from '../design/design-error.js';
import type { LockedGain, Section } from '../design/types.js';
import { complex } from '../math/complex.js';
import { fromDb, toDb } from '../math/decibels.js';
import type { Polynomial } from '../math/polynomial.js';
import { Cascade } from '../response/cascade.js';
import { circlePoint } from '../response/circle-point.js';
import type { Factor } from '../response/factor.js';
import { factorsOf } from '../response/factors-of.js';
import type { SectionWithZeros } from '../response/factors-of.js';
import { denominatorOf, isRepresentable, numeratorOf, scaleSection } from '../sections/section.js';
import { formatDb, formatHz } from '../units/format.js';
import type { Stages } from './types.js';

/** A pole and a zero at the lock cancel if the level this fraction of fs away is the same, within 0.01 dB. */
const BESIDE_CYCLES = 1e-7;

/**
 * Scales the last section ahead of the all-pass cascade, which adds 0 dB, so that the whole filter
 * has the locked level.
 */
export function lockGain(stages: Stages, lock: LockedGain, fs: number): Stages {
  const changeDb = lock.level - levelAt([...stages.h1, ...stages.h2], lock.frequency, fs);
  if (changeDb === 0) return stages;
  const stage = stages.h2.length > 0 ? 'h2' : 'h1';
  const last = stages[stage].at(-1) ?? { b: [1], a: [1] };
  const scaled = scaleSection(last, complex(fromDb(changeDb)));
  if (!isRepresentable(scaled)) {
    throw new DesignError(
      'lockedGain.frequency',
      `Holding the gain at ${formatHz(lock.frequency)} takes ${formatDb(changeDb)}, which double ` +
        'precision cannot hold. Lock it at a frequency in the passband.',
    );
  }
  return { ...stages, [stage]: [...stages[stage].slice(0, -1), keepZeros(last, scaled)] };
}

/** A gain moves no zero, but rounding the scaled coefficients of a long numerator would. */
function keepZeros(unscaled: SectionWithZeros, scaled: Section): SectionWithZeros {
  const [before, after] = [unscaled, scaled].map((one) => factorsOf(one).numerator.degree);
  if (scaled.b.length <= 3 || before !== after) return scaled;
  return unscaled.zeros ? { ...scaled, zeros: unscaled.zeros } : { ...scaled, unscaled };
}

function levelAt(sections: readonly Section[], hz: number, fs: number): number {
  const point = circlePoint(hz / fs);
  const vanishes = (factor: Factor, { re, im }: Polynomial): boolean => {
    const size = re.reduce((sum, value, k) => sum + Math.hypot(value, im?.[k] ?? 0), 0);
    const roundOff = 4 * Number.EPSILON * factor.degree * size;
    return factor.scaleDb + 10 * Math.log10(factor.power(point)) <= toDb(roundOff);
  };
  const onNull = sections.some((one) => vanishes(factorsOf(one).numerator, numeratorOf(one)));
  const onPole = sections.some((one) => vanishes(factorsOf(one).denominator, denominatorOf(one)));

  const cascade = new Cascade(sections);
  const levelDb = cascade.magnitudeDb(point.cycles);
  if (!onNull && !onPole) return levelDb;
  const besideDb = cascade.magnitudeDb(point.cycles + BESIDE_CYCLES);
  if (onNull && onPole && Math.abs(besideDb - levelDb) < 0.01) return levelDb;
  const cause =
    onPole && !(onNull && levelDb < besideDb)
      ? 'a pole on the unit circle makes the gain infinite there'
      : 'the filter has a null there, which no gain can lift';
  throw new DesignError(
    'lockedGain.frequency',
    `The gain cannot be locked at ${formatHz(hz)}: ${cause}. Move the lock, or release it.`,
  );
}
