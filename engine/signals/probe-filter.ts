import { isPassband, specificationOf } from '../design/bands.js';
import type { Band } from '../design/types.js';
import type { Filter } from '../filter/types.js';
import { Cascade } from '../response/cascade.js';
import { searchGrid } from '../response/search-grid.js';
import { roundToDigits } from '../units/format.js';

/** Tones are sought between these fractions of fs. Five periods of the lowest fill a long frame. */
const LOWEST_CYCLES = 1e-4;
const HIGHEST_CYCLES = 0.49;
const GRID_POINTS = 200;
/** Tones that draw well, as fractions of fs. They are used wherever the filter allows. */
const PASS_CYCLES = 1 / 50;
const STOP_CYCLES = 1 / 5;
/** A tone passes within this of the highest level, and is stopped from that far below it. */
const PASS_DB = 0.5;
const STOP_DB = 40;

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

/** The roundest frequency in Hz, close to `hz`, that still suits. */
function roundWhile(hz: number, suits: (hz: number) => boolean): number {
  const rounded = [2, 3, 4, 5, 6].map((digits) => roundToDigits(hz, digits));
  return rounded.find(suits) ?? hz;
}

/**
 * Tones from the response itself: one that passes well, and one that is stopped or is weakest. The
 * grid includes every notch and resonance, however narrow.
 */
function measuredTones(cascade: Cascade, fs: number): [passHz: number, stopHz: number] {
  const ratio = HIGHEST_CYCLES / LOWEST_CYCLES;
  const grid = [
    PASS_CYCLES,
    STOP_CYCLES,
    ...Array.from({ length: GRID_POINTS }, (_, k) => LOWEST_CYCLES * ratio ** (k / GRID_POINTS)),
    ...searchGrid(cascade, LOWEST_CYCLES, HIGHEST_CYCLES, 0),
  ];
  const points = grid.map((cycles) => ({ cycles, db: cascade.magnitudeDb(cycles) }));
  const levels = points.map(({ db }) => db).filter((db) => db < Infinity);
  const [loudest, quietest] = [Math.max(...levels), Math.min(...levels)];
  const nearest = (wanted: number, suits: (db: number) => boolean): number => {
    const distance = (cycles: number): number => Math.abs(Math.log(cycles / wanted));
    const suitable = points.filter(({ db }) => suits(db)).map(({ cycles }) => cycles);
    const [cycles = wanted] = suitable.sort((a, b) => distance(a) - distance(b));
    return roundWhile(cycles * fs, (hz) => hz < fs / 2 && suits(cascade.magnitudeDb(hz / fs)));
  };
  const isFlat = !(loudest - quietest > 3);
  const stopDb = Math.max(quietest + PASS_DB, loudest - STOP_DB);
  return [
    nearest(PASS_CYCLES, (db) => isFlat || db >= loudest - PASS_DB),
    nearest(STOP_CYCLES, (db) => isFlat || db <= stopDb),
  ];
}

export function probeFilter({ design, sections }: Filter): Probe {
  const { fs } = design;
  const cascade = new Cascade(sections);
  const bands = specificationOf(design)?.bands ?? [];
  const [pass, stop] = [bands.find(isPassband), bands.find((band) => !isPassband(band))];
  const [passHz, otherHz] = pass
    ? [toneIn(pass, fs), roundToDigits(fs / 5, 2)]
    : measuredTones(cascade, fs);
  const delay = cascade.groupDelay(passHz / fs);
  return { passHz, stopHz: stop ? toneIn(stop, fs) : otherHz, delay: delay > 0 ? delay : 0 };
}
