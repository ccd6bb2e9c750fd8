import { isPassband, specificationOf } from '../design/bands.js';
import type { Band } from '../design/types.js';
import type { Filter } from '../filter/types.js';
import { Cascade } from '../response/cascade.js';
import { roundToDigits } from '../units/format.js';

const GRID_POINTS = 100;

/** What a test signal needs to know about a filter. */
export interface Probe {
  /** A frequency that it passes, and one that it stops or at least weakens. */
  readonly passHz: number;
  readonly stopHz: number;
  /** The group delay at `passHz`, in samples. */
  readonly delay: number;
}

/** The roundest number near the middle of a range. */
function roundWithin(from: number, to: number): number {
  for (let digits = 1; digits < 15; digits++) {
    const value = roundToDigits((from + to) / 2, digits);
    if (Math.abs(value - (from + to) / 2) <= (to - from) / 4) return value;
  }
  return (from + to) / 2;
}

/** A test frequency near the low end of a band, where a period has enough samples to draw well. */
function toneIn({ from, to }: Band, fs: number): number {
  const top = Math.min(to, from > 0 ? 1.8 * from : fs / 25);
  return roundWithin(from, top);
}

/** For a filter without bands: the lowest frequencies that it passes well and stops well. */
function extremes(cascade: Cascade, fs: number): [loudHz: number, quietHz: number] {
  const grid = Array.from({ length: GRID_POINTS }, (_, k) => (k + 3) / (2 * GRID_POINTS + 6));
  const levels = grid.map((cycles) => cascade.magnitudeDb(cycles));
  const [loudest, quietest] = [Math.max(...levels), Math.min(...levels)];
  if (!(loudest - quietest > 3)) return [roundToDigits(fs / 50, 2), roundToDigits(fs / 5, 2)];
  const first = (test: (db: number) => boolean): number =>
    roundToDigits(grid[levels.findIndex(test)] * fs, 3);
  return [first((db) => db >= loudest - 1), first((db) => db <= Math.max(quietest, loudest - 40))];
}

export function probeFilter({ design, sections }: Filter): Probe {
  const { fs } = design;
  const cascade = new Cascade(sections);
  const bands = specificationOf(design)?.bands ?? [];
  const [pass, stop] = [bands.find(isPassband), bands.find((band) => !isPassband(band))];
  const [loudHz, quietHz] = pass ? [0, roundToDigits(fs / 5, 2)] : extremes(cascade, fs);
  const passHz = pass ? toneIn(pass, fs) : loudHz;
  const delay = cascade.groupDelay(passHz / fs);
  return { passHz, stopHz: stop ? toneIn(stop, fs) : quietHz, delay: delay > 0 ? delay : 0 };
}
