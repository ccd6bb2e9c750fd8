import { isChain, isParameterStage } from '../design/bands.js';
import type { Warning } from '../design/design-error.js';
import type { Design, Section } from '../design/types.js';
import { fromDb } from '../math/decibels.js';
import { Cascade } from '../response/cascade.js';
import { searchGrid } from '../response/search-grid.js';
import { isStable } from '../response/stability.js';
import { STRUCTURES } from '../structures/structures.js';
import { formatDb, formatHz, formatNumber } from '../units/format.js';

/** A passband's ripple stays below this, and is no boost. */
const NOTED_GAIN_DB = 1;

/**
 * Warns when a fixed-point chain, or a stage without bands, boosts a sine beyond full scale. A later
 * cut does not help, because each section hands on a word.
 * @param sections H1 as implemented.
 */
export function headroomWarnings(design: Design, sections: readonly Section[]): Warning[] {
  const { h1, fs, implementation } = design;
  const { arithmetic, structure, scaling } = implementation;
  if (arithmetic !== 'fixed' || !(isChain(h1) || isParameterStage(h1))) return [];
  if (sections.length === 0 || !sections.every(isStable)) return [];
  const whole = new Cascade(sections);
  const grid = searchGrid(whole, whole.complex ? -0.5 : 0, 0.5);
  // Scaling keeps the words between sections in range, and leaves only the output.
  const isScaled = STRUCTURES[structure].needsScaling && scaling !== 'none';
  const steps = isScaled ? [whole] : sections.map((section) => new Cascade([section]));
  const levels = new Float64Array(grid.length);
  let peak = { db: NOTED_GAIN_DB, cycles: 0, step: -1 };
  steps.forEach((cascade, step) =>
    grid.forEach((cycles, k) => {
      levels[k] += cascade.magnitudeDb(cycles);
      if (levels[k] > peak.db) peak = { db: levels[k], cycles, step };
    }),
  );
  if (peak.step < 0) return [];
  const place = peak.step === steps.length - 1 ? 'at the output' : `after section ${peak.step + 1}`;
  const message =
    `The gain ${place} reaches ${formatDb(peak.db, 3)} at ${formatHz(peak.cycles * fs, 3)}, so a ` +
    `sine there overflows above ${formatNumber(fromDb(-peak.db), 2)} of full scale. Keep the input ` +
    'below that, or lower the gain.';
  return [{ code: 'gain-overflow', message }];
}
