import { clamp } from '../../math/clamp.js';
import { solvePositive } from '../../math/solve-positive.js';
import type { FactorModel } from './factor-model.js';
import { exp, log, powerToDb } from './portable-math.js';

/** A level that a fit should have. A list of them ascends in frequency. */
export interface LevelSample {
  /** See `omegaOf`. */
  readonly omega: number;
  readonly db: number;
  /** Its share of the sum of errors. */
  readonly weight: number;
  /** What an error counts for when the fit is too high, and when it is too low. 1 is in full. */
  readonly scales: readonly [above: number, below: number];
}

export interface MeasuredModel extends FactorModel {
  /** The fit's level less the wanted one, in dB, at each sample. */
  readonly errors: Float64Array;
  /** Σ weight·(scale·error)^power. */
  readonly cost: number;
}

/** Within these limits, rounding the coefficients cannot put a root on the unit circle. */
export const LOG_OMEGA_RANGE = [-14, 9] as const;
const LEAST_LOG_DAMPING = -9;
/** No logarithm changes by more than this in one step. */
const LONGEST_STEP = 1;
/** The search ends when a step lowers the cost by less than this fraction. */
const LEAST_PROGRESS = 1e-4;
const MOST_RETRIES = 10;
const DB_PER_LOG_POWER = 10 / Math.LN10;

/** A whole power, by multiplication, since engines round `**` differently. */
function raised(value: number, power: number): number {
  let product = 1;
  for (let k = 0; k < power; k++) product *= value;
  return product;
}

/** Ω² and damping² of each factor. The damping is 0 for a factor of the first order. */
function squaresOf({ factors }: FactorModel): Float64Array[] {
  return [
    Float64Array.from(factors, ({ logOmega }) => exp(2 * logOmega)),
    Float64Array.from(factors, ({ logDamping }) =>
      logDamping === undefined ? 0 : exp(2 * logDamping),
    ),
  ];
}

/** |factor|² at Ω² = x, for a factor whose own Ω² is w and whose damping² is d. */
const powerAt = (x: number, w: number, d: number): number =>
  d === 0 ? x + w : (x - w) * (x - w) + x * w * d;

function measureModel(
  model: FactorModel,
  samples: readonly LevelSample[],
  power: number,
): MeasuredModel {
  const [w, d] = squaresOf(model);
  const errors = new Float64Array(samples.length);
  let cost = 0;
  for (let i = 0; i < samples.length; i++) {
    const { omega, db, weight, scales } = samples[i];
    const x = omega * omega;
    let ratio = 1;
    for (let k = 0; k < w.length; k += 2) {
      ratio *= powerAt(x, w[k], d[k]) / powerAt(x, w[k + 1], d[k + 1]);
    }
    errors[i] = model.gainDb + powerToDb(ratio) - db;
    cost += weight * raised(errors[i] * scales[errors[i] > 0 ? 0 : 1], power);
  }
  return { gainDb: model.gainDb, factors: model.factors, errors, cost };
}

/**
 * The equations of a Gauss–Newton step. The unknowns are each factor's two logarithms, and then the
 * gain. Only the matrix's lower triangle is filled.
 */
function stepEquations(
  model: MeasuredModel,
  samples: readonly LevelSample[],
  power: number,
): { matrix: Float64Array; right: Float64Array } {
  const [w, d] = squaresOf(model);
  const size = 2 * w.length + 1;
  const [matrix, right] = [new Float64Array(size * size), new Float64Array(size)];
  const slopes = new Float64Array(size).fill(1);
  for (let i = 0; i < samples.length; i++) {
    const { omega, weight, scales } = samples[i];
    const x = omega * omega;
    for (let k = 0; k < w.length; k++) {
      const unit = ((k % 2 === 0 ? 2 : -2) * DB_PER_LOG_POWER * w[k]) / powerAt(x, w[k], d[k]);
      slopes[2 * k] = d[k] === 0 ? unit : unit * (2 * (w[k] - x) + x * d[k]);
      slopes[2 * k + 1] = unit * x * d[k];
    }
    const error = model.errors[i];
    const share = weight * raised(scales[error > 0 ? 0 : 1], power) * raised(error, power - 2);
    for (let row = 0; row < size; row++) {
      right[row] -= share * error * slopes[row];
      const scaled = (power - 1) * share * slopes[row];
      for (let k = 0, at = row * size; k <= row; k++, at++) matrix[at] += scaled * slopes[k];
    }
  }
  return { matrix, right };
}

/** A resonance that is narrower than two gaps between samples could hide its peak there. */
export function leastLogDamping(logOmega: number, samples: readonly LevelSample[]): number {
  const omega = exp(logOmega);
  const next = samples.findIndex((sample) => sample.omega > omega);
  const gap = next > 0 ? log(samples[next].omega / samples[next - 1].omega) : NaN;
  return gap > 0 ? clamp(log(2 * gap), LEAST_LOG_DAMPING, 0) : 0;
}

/**
 * The lowest and the highest change that one step may make to each unknown but the gain. No root
 * may go far below the lowest sample, where it would only make the filter slow to settle.
 */
function stepLimits({ factors }: FactorModel, samples: readonly LevelSample[]): number[][] {
  const lowestOmega = samples.find(({ omega }) => omega > 0)?.omega ?? 1;
  const lowest = Math.max(log(lowestOmega) - 1, LOG_OMEGA_RANGE[0]);
  return factors.flatMap(({ logOmega, logDamping }) => {
    // A heavily damped factor has two real roots, near Ω/damping and Ω·damping.
    const spread = Math.max(logDamping ?? 0, 0);
    const down = Math.max(logOmega - spread - lowest, 0);
    const up = Math.max(LOG_OMEGA_RANGE[1] - logOmega - spread, 0);
    const dampingLimits =
      logDamping === undefined
        ? [0, 0]
        : [
            Math.min(leastLogDamping(logOmega, samples) - logDamping, 0),
            spread - logDamping + Math.min(down, up),
          ];
    return [[-down, up], dampingLimits];
  });
}

function moved(model: FactorModel, step: Float64Array, limits: number[][]): FactorModel {
  const change = (k: number): number => clamp(step[k], limits[k][0], limits[k][1]);
  return {
    gainDb: model.gainDb + step[step.length - 1],
    factors: model.factors.map(({ logOmega, logDamping }, k) => ({
      logOmega: logOmega + change(2 * k),
      logDamping: logDamping === undefined ? undefined : logDamping + change(2 * k + 1),
    })),
  };
}

/**
 * Moves all factors together to lower the cost, by the method of Levenberg and Marquardt.
 * @param power Even. 2 gives least squares, and more gives more weight to the largest errors.
 */
export function refineModel(
  start: FactorModel,
  samples: readonly LevelSample[],
  { power, steps }: { readonly power: number; readonly steps: number },
): MeasuredModel {
  let model = measureModel(start, samples, power);
  let ridge = 1e-3;
  for (let count = 0; count < steps && model.cost > 0; count++) {
    const { matrix, right } = stepEquations(model, samples, power);
    const limits = stepLimits(model, samples);
    const size = right.length;
    const scale = matrix[size * size - 1];
    // An unknown that is pressed against its limit is held there, by a very large ridge.
    const isHeld = (k: number): boolean => Math.abs(limits[k]?.[right[k] > 0 ? 1 : 0]) < 1e-9;
    let next = model;
    for (let retry = 0; retry < MOST_RETRIES && !(next.cost < model.cost); retry++) {
      const damped = matrix.slice();
      for (let k = 0; k < size; k++) damped[k * size + k] += scale * (isHeld(k) ? 1e20 : ridge);
      const step = solvePositive(damped, right);
      const isShort = step.every((value, k) => k === size - 1 || Math.abs(value) <= LONGEST_STEP);
      if (isShort) next = measureModel(moved(model, step, limits), samples, power);
      ridge = next.cost < model.cost ? Math.max(ridge / 5, 1e-10) : ridge * 6;
    }
    if (!(next.cost < model.cost)) break;
    const hasSettled = next.cost > model.cost * (1 - LEAST_PROGRESS);
    model = next;
    if (hasSettled) break;
  }
  return model;
}
