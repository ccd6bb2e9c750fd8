import type { Warning } from '../../design/design-error.js';
import { fromDb, toDb } from '../../math/decibels.js';
import { formatDb, formatHz } from '../../units/format.js';
import { amplitudeOfTaps } from '../amplitude.js';
import { warningOf } from '../warning.js';
import type { ArbitraryOptions } from './design-arbitrary.js';

/** How far the amplitude may be from the one asked for, as a fraction of the highest. */
const TOLERANCE = 0.1;

/**
 * Warns if the window is too short to follow the levels of `designArbitrary`. Every window rounds
 * the corners, so the response is judged halfway between the points.
 */
export function missedLevelWarnings(taps: readonly number[], options: ArbitraryOptions): Warning[] {
  const { fs, order, frequencies } = options;
  const gains = options.levels.map(fromDb);
  const probes = frequencies
    .slice(1)
    .flatMap((to, k) =>
      to > frequencies[k]
        ? { hz: (frequencies[k] + to) / 2, asked: (gains[k] + gains[k + 1]) / 2 }
        : [],
    );
  const amplitudes = amplitudeOfTaps(
    Float64Array.from(taps),
    false,
  )(probes.map(({ hz }) => (2 * Math.PI * hz) / fs));
  const allowed = TOLERANCE * gains.reduce((highest, gain) => Math.max(highest, gain));
  const k = probes.findIndex(({ asked }, index) => Math.abs(amplitudes[index] - asked) > allowed);
  if (k < 0) return [];
  const level = (gain: number): string => formatDb(toDb(Math.abs(gain)), 3);
  return [
    warningOf(
      'window-too-short',
      `Order ${order} is too low for these points: ${formatHz(probes[k].hz, 6)} should be at ` +
        `${level(probes[k].asked)}, but is at ${level(amplitudes[k])}.`,
      'Raise the order, or space the points more widely.',
    ),
  ];
}
