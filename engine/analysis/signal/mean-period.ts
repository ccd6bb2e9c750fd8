import type { Events } from './find-events.js';

/** A cycle is compared with this many on each side. */
const NEIGHBOURS = 8;
/** Events are those of a tone if this share of the cycles is within 10% of the usual length. */
const LEAST_REGULAR_SHARE = 0.4;
/** A gap lasts this many times longer than usual, and has at most this share of the top power. */
const GAP_LENGTH = 1.25;
const GAP_POWER = 0.75;

/** From one event to the next of its kind, in samples. */
interface Cycle {
  readonly start: number;
  readonly length: number;
}

const cyclesOf = (events: readonly number[]): Cycle[] =>
  events.slice(1).map((end, k) => ({ start: events[k], length: end - events[k] }));

function varianceIn(values: Float64Array, { start, length }: Cycle): number {
  const part = values.subarray(Math.floor(start), Math.ceil(start + length));
  const mean = part.reduce((sum, x) => sum + x, 0) / part.length;
  return part.reduce((sum, x) => sum + (x - mean) ** 2, 0) / part.length;
}

/** Each cycle's length over the usual one near it. That is the lower third's, as gaps are long. */
function relativeLengths(cycles: readonly Cycle[]): number[] {
  const lengths = Float64Array.from(cycles, ({ length }) => length);
  return cycles.map(({ length }, k) => {
    const near = lengths.slice(Math.max(k - NEIGHBOURS, 0), k + NEIGHBOURS + 1).sort();
    return length / near[Math.floor(near.length / 3)];
  });
}

/** Leaves out the long, quiet stretches in which a tone pauses or sinks below the hysteresis. */
function withoutGaps(cycles: readonly Cycle[], values: Float64Array): readonly Cycle[] {
  const ratios = relativeLengths(cycles);
  const regular = ratios.filter((ratio) => Math.abs(ratio - 1) < 0.1);
  if (regular.length < LEAST_REGULAR_SHARE * cycles.length) return cycles;
  const powers = cycles.map((cycle) => varianceIn(values, cycle));
  const topPower = powers.reduce((most, power) => Math.max(most, power), 0);
  return cycles.filter((_, k) => ratios[k] < GAP_LENGTH || powers[k] > GAP_POWER * topPower);
}

/** The mean spacing from one rising event to the next, and from one falling event to the next. */
export function meanPeriod({ rising, falling }: Events, values: Float64Array): number | undefined {
  const all = [...cyclesOf(rising), ...cyclesOf(falling)].sort((a, b) => a.start - b.start);
  const cycles = withoutGaps(all, values);
  const span = cycles.reduce((sum, { length }) => sum + length, 0);
  return cycles.length > 0 ? span / cycles.length : undefined;
}
