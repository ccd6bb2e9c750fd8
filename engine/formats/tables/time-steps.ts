/** A step this far from the usual one, as a share of it, is a gap or a repeat. */
const BREAK_SHARE = 0.25;
/** Times that deviate from an even grid by more than this many steps get a warning. */
const JITTER_STEPS = 0.05;
const PROBE_LENGTH = 200;
const MEDIAN_PROBE_LENGTH = 10_000;

export interface TimeSteps {
  /** Undefined when time does not advance. */
  readonly rateHz?: number;
  /** The usual time step, in the unit of the times. */
  readonly step: number;
  /**
   * `coarse` times are even, but have too few digits to give the rate to 1% or to show a missing
   * row. With `jitter` the steps vary a little. `broken` times have gaps or repeats, or do not
   * rise.
   */
  readonly spacing: 'even' | 'coarse' | 'jitter' | 'broken';
  /** Rows that come at the wrong time; for jitter, the worst. */
  readonly oddRows: readonly number[];
}

const round = (value: number, digits: number): number => Number(value.toPrecision(digits));

/**
 * The value of the last printed digit: the largest power of ten, up to 1, that divides all values.
 */
function lastDigit(values: Float64Array, noise: number): number {
  const finite = values.filter(Number.isFinite);
  if (!finite.some((value) => value !== 0)) return 0;
  for (let exponent = 0; exponent > -300 && 10 ** exponent > 4 * noise; exponent--) {
    const unit = 10 ** exponent;
    const divides = (value: number): boolean =>
      Math.abs(value - Math.round(value / unit) * unit) <= noise;
    if (finite.every(divides)) return unit;
  }
  return 0;
}

/** The peak-to-peak deviation of the times from an even grid with this step. */
function spread(times: Float64Array, origin: number, step: number): number {
  let low = Infinity;
  let high = -Infinity;
  for (let row = 0; row < times.length; row++) {
    const residual = times[row] - origin - row * step;
    if (residual < low) low = residual;
    if (residual > high) high = residual;
  }
  return high - low;
}

function medianStep(times: Float64Array): number {
  const stride = Math.ceil(times.length / MEDIAN_PROBE_LENGTH);
  const steps: number[] = [];
  for (let row = 1; row < times.length; row += stride) steps.push(times[row] - times[row - 1]);
  const sorted = Float64Array.from(steps.filter(Number.isFinite)).sort();
  return sorted[(sorted.length - 1) >> 1] ?? NaN;
}

/**
 * The rate with the fewest digits whose step `fits`. A round period counts too, if it has fewer.
 */
function roundestRate(stepSeconds: number, fits: (stepSeconds: number) => boolean): number {
  for (let digits = 1; digits <= 15; digits++) {
    const rate = round(1 / stepSeconds, digits);
    if (fits(1 / rate)) return rate;
    const period = round(stepSeconds, Math.max(1, digits - 1));
    if (digits > 1 && fits(period)) return 1 / period;
  }
  return 1 / stepSeconds;
}

/** Sorts steps into those within `tolerance` of the usual one and the rest. */
function compareSteps(
  times: Float64Array,
  usual: number,
  tolerance: number,
): { oddRows: number[]; worstRow: number; regularSpan: number; regularStep: number } {
  const oddRows: number[] = [];
  let [sum, count, worstRow, worst] = [0, 0, 0, -1];
  for (let row = 1; row < times.length; row++) {
    const step = times[row] - times[row - 1];
    const error = Math.abs(step - usual);
    if (error > worst) [worst, worstRow] = [error, row];
    if (error > tolerance) oddRows.push(row);
    else if (error <= tolerance) {
      sum += step;
      count++;
    }
  }
  return { oddRows, worstRow, regularSpan: sum, regularStep: sum / count };
}

/**
 * The sample rate of a time column. Printed times are rounded, so a single step is misleading:
 * 0.002778 s gives 359.97 Hz. This finds the roundest rate that agrees with all the times.
 */
export function measureTimeSteps(times: Float64Array, secondsPerUnit: number): TimeSteps {
  const first = times.findIndex(Number.isFinite);
  const last = times.findLastIndex(Number.isFinite);
  const origin = times[first];
  const mean = (times[last] - origin) / (last - first);
  const noise = 8 * Number.EPSILON * Math.max(Math.abs(origin), Math.abs(times[last]));
  // If a fixed number of significant digits is printed, the end further from zero has fewer
  // decimals.
  const digit = Math.max(
    lastDigit(times.subarray(0, PROBE_LENGTH), noise),
    lastDigit(times.subarray(-PROBE_LENGTH), noise),
  );
  const deviation = spread(times, origin, mean);
  const rateWithin = (tolerance: number): number =>
    roundestRate(mean * secondsPerUnit, (seconds) => {
      const step = seconds / secondsPerUnit;
      const near = Math.abs(step - mean) * (last - first) <= tolerance;
      return near && spread(times, origin, step) <= tolerance;
    });
  const even = { step: mean, spacing: 'even', oddRows: [] } as const;
  if (mean > 0 && deviation <= noise) {
    return { ...even, rateHz: rateWithin(noise + (digit < mean / 1000 ? digit : 0)) };
  }

  const median = medianStep(times);
  const usual = median > 0 ? median : mean;
  if (!(usual > 0)) return { step: NaN, spacing: 'broken', oddRows: [] };
  const coarse = digit >= usual / 2;
  const tolerance = Math.max(usual * BREAK_SHARE, coarse ? 0 : digit) + noise;
  const { oddRows, worstRow, regularSpan, regularStep } = compareSteps(times, usual, tolerance);
  // Rounded times give irregular steps all through the file, whereas a lost row gives only one.
  const recurring = oddRows.length >= Math.max(3, times.length / 50);
  if (mean > 0 && deviation <= 2 * digit + noise && (oddRows.length === 0 || recurring)) {
    const spacing = oddRows.length > 0 || digit > (mean * (last - first)) / 100 ? 'coarse' : 'even';
    return { ...even, spacing, rateHz: rateWithin(Math.max(digit, deviation) + noise) };
  }
  if (mean > 0 && oddRows.length === 0) {
    const rateHz = rateWithin(1.5 * deviation);
    if (deviation <= JITTER_STEPS * mean) return { ...even, rateHz };
    return { rateHz, step: mean, spacing: 'jitter', oddRows: [worstRow] };
  }
  const step = regularStep > 0 ? regularStep : usual;
  const rounded = Math.abs(step - usual) > noise ? digit : 0;
  const uncertainty = ((rounded + noise) * (oddRows.length + 1)) / (regularSpan || step);
  const fits = (seconds: number): boolean =>
    Math.abs(seconds / secondsPerUnit / step - 1) <= Math.min(uncertainty, 0.01);
  return { rateHz: roundestRate(step * secondsPerUnit, fits), step, spacing: 'broken', oddRows };
}
