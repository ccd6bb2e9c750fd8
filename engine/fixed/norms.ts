import type { Implementation, Section } from '../design/types.js';
import { clamp } from '../math/clamp.js';
import { fromDb } from '../math/decibels.js';
import { Cascade, isComplex } from '../response/cascade.js';
import { searchGrid } from '../response/search-grid.js';
import { largestPoleRadius } from '../response/stability.js';
import { orderOf } from '../sections/section.js';

export type Norm = Exclude<Implementation['scaling'], 'none'>;

/** The response from the input to some node of a cascade. */
export interface NodeResponse {
  readonly norm: number;
  /** The response after one more section. */
  through(section: Section): NodeResponse;
  /** The norm of that response, without keeping the response. */
  normThrough(section: Section): number;
}

/** An impulse response is summed for this many time constants of its slowest pole: e^−16 ≈ 1e-7. */
const TIME_CONSTANTS = 16;
const MAX_SAMPLES = 2 ** 20;
/** The limit on the number of samples times the filter's order. */
const MAX_WORK = 2 ** 23;
/** Subnormal numbers are slow, and add nothing to a norm. */
const NEGLIGIBLE = 1e-150;

export interface NormMeter {
  /** The response at the input itself. */
  readonly input: NodeResponse;
  /** Whether the tails of impulse responses are extrapolated. */
  readonly isEstimated: boolean;
}

/** Measures a norm along a cascade that has the stable poles of `sections`. */
export function normMeter(sections: readonly Section[], norm: Norm): NormMeter {
  const complex = isComplex(sections);
  if (norm === 'linf') {
    const grid = searchGrid(new Cascade(sections), complex ? -0.5 : 0, 0.5);
    return { input: spectrum(grid, new Float64Array(grid.length)), isEstimated: false };
  }
  const radius = largestPoleRadius(sections);
  const order = orderOf(sections);
  const needed = 4 * order + 64 + Math.ceil(TIME_CONSTANTS / (1 - radius));
  const length = Math.min(needed, clamp(Math.floor(MAX_WORK / order), 2 * order, MAX_SAMPLES));
  const impulse = new Float64Array(length);
  impulse[0] = 1;
  const im = complex ? new Float64Array(length) : undefined;
  return { input: impulseResponse(impulse, im, norm, radius), isEstimated: length < needed / 4 };
}

function spectrum(grid: Float64Array, levelsDb: Float64Array): NodeResponse {
  const through = (section: Section): NodeResponse => {
    const cascade = new Cascade([section]);
    return spectrum(
      grid,
      grid.map((cycles, i) => levelsDb[i] + cascade.magnitudeDb(cycles)),
    );
  };
  return {
    norm: fromDb(levelsDb.reduce((peak, db) => (db > peak ? db : peak), -Infinity)),
    through,
    normThrough: (section) => through(section).norm,
  };
}

/** Σ|h|^power over a whole impulse response, and over its last quarter. */
type Sums = readonly [whole: number, last: number];

/** Each part of a complex word overflows by itself, so L1 adds |re| and |im|. */
function impulseResponse(
  re: Float64Array,
  im: Float64Array | undefined,
  norm: 'l1' | 'l2',
  radius: number,
): NodeResponse {
  const power = norm === 'l1' ? 1 : 2;
  // The rest of the response is estimated as a geometric series: repeats of the last quarter, each
  // smaller than the one before by the decay of the slowest pole.
  const quarter = re.length >> 2;
  const decay = radius ** (power * quarter);
  const normOf = ([whole, last]: Sums): number =>
    (whole + (last * decay) / (1 - decay)) ** (1 / power);
  const responseOf = (
    xRe: Float64Array,
    xIm: Float64Array | undefined,
    sums?: Sums,
  ): NodeResponse => {
    const sumFrom = (first: number): number => sumOf(xRe, first, power) + sumOf(xIm, first, power);
    const isBiquad = ({ b, a }: Section): boolean => !xIm && b.length <= 3 && a.length <= 3;
    const through = (section: Section): NodeResponse => {
      if (!isBiquad(section)) return responseOf(...filtered(section, xRe, xIm));
      const output = new Float64Array(xRe.length);
      return responseOf(output, undefined, sumThroughBiquad(section, xRe, power, output));
    };
    return {
      norm: normOf(sums ?? [sumFrom(0), sumFrom(xRe.length - quarter)]),
      through,
      normThrough: (section) =>
        isBiquad(section) ? normOf(sumThroughBiquad(section, xRe, power)) : through(section).norm,
    };
  };
  return responseOf(re, im);
}

function sumOf(values: Float64Array | undefined, first: number, power: number): number {
  let sum = 0;
  for (let n = first; values && n < values.length; n++) {
    sum += power === 1 ? Math.abs(values[n]) : values[n] * values[n];
  }
  return sum;
}

/**
 * Filters and sums in one pass. The result can be a million samples long, so `output` is optional.
 */
function sumThroughBiquad(
  { b, a }: Section,
  input: Float64Array,
  power: number,
  output?: Float64Array,
): Sums {
  const c = Float64Array.of(b[0], b[1] ?? 0, b[2] ?? 0, a[1] ?? 0, a[2] ?? 0);
  const lastQuarter = input.length - (input.length >> 2);
  // prettier-ignore
  const b0 = c[0], b1 = c[1], b2 = c[2], a1 = c[3], a2 = c[4];
  // prettier-ignore
  let x1 = 0, x2 = 0, y1 = 0, y2 = 0, whole = 0, last = 0;
  for (let n = 0; n < input.length; n++) {
    const x = input[n];
    const y = b0 * x + b1 * x1 + b2 * x2 - a1 * y1 - a2 * y2;
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = Math.abs(y) < NEGLIGIBLE ? 0 : y;
    if (output) output[n] = y1;
    const term = power === 1 ? Math.abs(y1) : y1 * y1;
    whole += term;
    if (n >= lastQuarter) last += term;
  }
  return [whole, last];
}

/** The difference equation, from rest. */
function filtered(
  section: Section,
  xRe: Float64Array,
  xIm: Float64Array | undefined,
): [Float64Array, Float64Array | undefined] {
  const [b, a] = [Float64Array.from(section.b), Float64Array.from(section.a)];
  const bIm = b.map((_, k) => section.bIm?.[k] ?? 0);
  const aIm = a.map((_, k) => section.aIm?.[k] ?? 0);
  const yRe = new Float64Array(xRe.length);
  const yIm = xIm && new Float64Array(xRe.length);
  for (let n = 0; n < xRe.length; n++) {
    const taps = Math.min(b.length, n + 1);
    const poles = Math.min(a.length, n + 1);
    let re = 0;
    for (let k = 0; k < taps; k++) re += b[k] * xRe[n - k];
    for (let k = 1; k < poles; k++) re -= a[k] * yRe[n - k];
    if (xIm && yIm) {
      let im = 0;
      for (let k = 0; k < taps; k++) {
        re -= bIm[k] * xIm[n - k];
        im += b[k] * xIm[n - k] + bIm[k] * xRe[n - k];
      }
      for (let k = 1; k < poles; k++) {
        re += aIm[k] * yIm[n - k];
        im -= a[k] * yIm[n - k] + aIm[k] * yRe[n - k];
      }
      yIm[n] = Math.abs(im) < NEGLIGIBLE ? 0 : im;
    }
    yRe[n] = Math.abs(re) < NEGLIGIBLE ? 0 : re;
  }
  return [yRe, yIm];
}
