import type { Warning } from '../../design/design-error.js';
import { fromDb, toDb } from '../../math/decibels.js';
import { formatDb, formatHz } from '../../units/format.js';
import { warningOf } from '../warning.js';
import { MagnitudeGrid } from './magnitude-grid.js';

/** A gap may rise this far above its passbands before that counts as an overshoot. */
const ALLOWED_RISE_DB = 0.1;

export interface AskedBand {
  /** In Hz. */
  readonly from: number;
  readonly to: number;
  /** The highest linear gain that is asked for or allowed in it. It is 0 for a stopband. */
  readonly ceiling: number;
}

/**
 * Warns of each gap between or beside the bands that rises above the passbands next to it, or
 * above every passband if none is next to it.
 */
export function overshootWarnings(
  taps: readonly number[],
  bands: readonly AskedBand[],
  fs: number,
): Warning[] {
  const grid = new MagnitudeGrid(taps);
  const radiansPerHz = (2 * Math.PI) / fs;
  const peakIn = (from: number, to: number): { hz: number; gain: number } => {
    const { at, value } = grid.furthestFrom(0, from * radiansPerHz, to * radiansPerHz);
    return { hz: at / radiansPerHz, gain: value };
  };
  const tops = bands.map(
    ({ from, to, ceiling }) => ceiling && Math.max(ceiling, peakIn(from, to).gain),
  );
  const starts = [0, ...bands.map(({ to }) => to)];
  return starts.flatMap((from, k) => {
    const to = bands.at(k)?.from ?? fs / 2;
    if (to <= from) return [];
    const top = Math.max(tops[k - 1] ?? 0, tops[k] ?? 0) || Math.max(...tops);
    const { hz, gain } = peakIn(from, to);
    if (gain <= top * fromDb(ALLOWED_RISE_DB)) return [];
    const isTransition = k > 0 && k < bands.length;
    const level = `${gain > 1 ? '+' : ''}${formatDb(toDb(gain), 3)}`;
    return warningOf(
      'transition-overshoot',
      `The response overshoots to ${level} at ${formatHz(hz, 4)}, in the gap from ` +
        `${formatHz(from, 6)} to ${formatHz(to, 6)} that no band covers.`,
      isTransition
        ? 'Narrow that gap so that the transitions are alike in width, lower the order, or use an equiripple filter.'
        : 'Extend the bands over that gap, or use an equiripple filter.',
    );
  });
}
