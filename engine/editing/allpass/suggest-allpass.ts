import type { AllpassSection } from '../../design/types.js';
import type { Filter } from '../../filter/types.js';
import { clamp } from '../../math/clamp.js';
import { Cascade } from '../../response/cascade.js';
import { roundToDigits } from '../../units/format.js';
import { passRanges } from './delay-ranges.js';

/** Positions to try, as fractions of the passband: its middle, then its quarters, and so on. */
const PLACES = [1 / 2, 1 / 4, 3 / 4, 1 / 8, 3 / 8, 5 / 8, 7 / 8, 1 / 16, 3 / 16, 5 / 16, 7 / 16];

/**
 * A new section for the user to adjust. It lies in the passband, away from the other sections, and
 * its peak is about half as wide as the passband.
 */
export function suggestAllpass({ design, sections }: Filter): AllpassSection {
  const [start, end] = passRanges(design, new Cascade(sections)).findLast(
    ([from, to]) => to > Math.max(from, 0),
  ) ?? [0, 0.5];
  const [from, to] = [Math.max(start, 0), end].map((cycles) => cycles * design.fs);
  const isFree = (hz: number): boolean =>
    design.allpass.sections.every(({ frequency }) => Math.abs(frequency - hz) > (to - from) / 40);
  const spots = PLACES.map((place) => from + place * (to - from));
  const gap = clamp(((Math.PI / 2) * (to - from)) / design.fs, 1e-6, 0.3);
  return { frequency: spots.find(isFree) ?? spots[0], radius: 1 - roundToDigits(gap, 2) };
}
