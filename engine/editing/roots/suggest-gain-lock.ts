import { isPassband, specificationOf } from '../../design/bands.js';
import type { LockedGain } from '../../design/types.js';
import { sectionsOf } from '../../filter/sections-of.js';
import type { Filter } from '../../filter/types.js';
import { Cascade } from '../../response/cascade.js';

/** Fractions of fs to try when there is no passband, in order of preference. */
const CANDIDATES = [0, 0.5, 0.25, 0.125, 0.375];
const USABLE_LEVEL_DB = 100;

/** A lock that changes nothing yet: the present level, in the first passband if there is one. */
export function suggestGainLock({ design, ideal, stages }: Filter): LockedGain {
  const { fs } = design;
  const cascade = new Cascade(sectionsOf(ideal ?? stages));
  const inPassbands = (specificationOf(design)?.bands ?? [])
    .filter(isPassband)
    .map(({ from, to }) => (from === 0 ? 0 : to === fs / 2 ? to : (from + to) / 2));
  const locks = [...inPassbands, ...CANDIDATES.map((cycles) => cycles * fs)].map((frequency) => ({
    frequency,
    level: Number(cascade.magnitudeDb(frequency / fs).toFixed(10)) + 0,
  }));
  return locks.find(({ level }) => Math.abs(level) < USABLE_LEVEL_DB) ?? { frequency: 0, level: 0 };
}
