import type { Curve } from '../response/curve.js';

/** An entry of a level holds the extremes of this many entries of the level below. */
const FAN = 16;
const ENTRIES_PER_STEP = 4096;
/** Up to this many samples a column, every sample is drawn. */
const MOST_PLAIN_SAMPLES = 2;

interface Level {
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

/** Finds the lowest and highest sample of any range in logarithmic time. It ignores NaN. */
export class Envelope {
  constructor(private readonly levels: readonly Level[]) {}

  get values(): Float64Array {
    return this.levels[0].lows;
  }

  /** The extremes from `start` up to but not including `end`. An empty range gives low > high. */
  extremes(start = 0, end = this.values.length): [low: number, high: number] {
    let [low, high] = [Infinity, -Infinity];
    let [from, to] = [Math.max(start, 0), Math.min(end, this.values.length)];
    for (const { lows, highs } of this.levels) {
      while (from < to && (from % FAN !== 0 || to % FAN !== 0)) {
        const index = from % FAN !== 0 ? from++ : --to;
        if (lows[index] < low) low = lows[index];
        if (highs[index] > high) high = highs[index];
      }
      if (from >= to) break;
      from /= FAN;
      to /= FAN;
    }
    return [low, high];
  }

  /** The samples between two positions or, where they crowd, each column's lowest and highest. */
  curve(from: number, to: number, columns: number): Curve & { readonly isPlain: boolean } {
    const start = Math.max(Math.floor(from), 0);
    const end = Math.max(Math.min(Math.ceil(to) + 1, this.values.length), start);
    if (to - from <= MOST_PLAIN_SAMPLES * columns) {
      const y = this.values.slice(start, end);
      return { x: y.map((_, n) => start + n), y, isPlain: true };
    }
    // Columns are counted from the first sample, so that panning does not make them shimmer.
    const width = (to - from) / columns;
    const firstColumn = Math.floor(start / width);
    const x = new Float64Array(end > start ? 2 * (Math.ceil(end / width) - firstColumn) : 0);
    const y = x.slice();
    for (let at = 0, column = firstColumn; at < x.length; at += 2, column++) {
      const [left, right] = [Math.round(column * width), Math.round((column + 1) * width)];
      const [low, high] = this.extremes(left, right);
      const isRising = !(Math.abs(y[at - 1] - high) < Math.abs(y[at - 1] - low));
      x[at] = x[at + 1] = (left + Math.min(right, this.values.length) - 1) / 2;
      y[at] = low > high ? NaN : isRising ? low : high;
      y[at + 1] = low > high ? NaN : isRising ? high : low;
    }
    return { x, y, isPlain: false };
  }
}

function summarise(below: Level, level: Level, start: number, end: number): void {
  for (let entry = start; entry < end; entry++) {
    let [low, high] = [Infinity, -Infinity];
    for (let index = entry * FAN; index < (entry + 1) * FAN; index++) {
      if (below.lows[index] < low) low = below.lows[index];
      if (below.highs[index] > high) high = below.highs[index];
    }
    level.lows[entry] = low;
    level.highs[entry] = high;
  }
}

export function* envelopeSteps(values: Float64Array): Generator<number, Envelope> {
  const levels: Level[] = [{ lows: values, highs: values }];
  for (let size = Math.floor(values.length / FAN); size > 0; size = Math.floor(size / FAN)) {
    const level = { lows: new Float64Array(size), highs: new Float64Array(size) };
    for (let start = 0; start < size; start += ENTRIES_PER_STEP) {
      summarise(levels[levels.length - 1], level, start, Math.min(start + ENTRIES_PER_STEP, size));
      yield 1;
    }
    levels.push(level);
  }
  return new Envelope(levels);
}
