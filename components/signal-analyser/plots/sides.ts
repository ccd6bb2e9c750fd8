import { formatDb } from '../../../engine/entries/numbers.js';
import { roundOutwards, roundStep } from '../../chart/ticks.js';
import type { Range, TraceColour } from '../../chart/types.js';

export type Side = 'input' | 'output';

/** In drawing order. */
export const SIDES: readonly Side[] = ['input', 'output'];

export const SIDE_STYLES: Readonly<
  Record<Side, { name: string; re: TraceColour; im: TraceColour }>
> = {
  input: { name: 'Input', re: 'trace-2', im: 'trace-4' },
  output: { name: 'Output', re: 'trace-1', im: 'trace-3' },
};

/** A range is kept while the data still fills this much of it. */
const LEAST_FILL = 0.55;

/** An axis range with round ends. It keeps `held`, a stream's current range, while that fits. */
export function fitRange([low, high]: Range, held?: Range): Range {
  if (!(low <= high) || !Number.isFinite(high - low)) return [-1, 1];
  const span = high - low;
  if (span <= 1e-12 * Math.abs(high)) return [low, low];
  const fits = held && low >= held[0] && high <= held[1];
  if (fits && span >= LEAST_FILL * (held[1] - held[0])) return held;
  return roundOutwards([low - span / 50, high + span / 50], roundStep(span / 14));
}

/** Rounds to a thousandth of a dB, so that round-off near 0 dB reads as 0. */
export const formatLevel = (db: number): string => formatDb(Number(db.toFixed(3)), 5);
