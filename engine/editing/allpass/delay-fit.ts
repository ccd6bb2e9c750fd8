import { clamp } from '../../math/clamp.js';
import { solvePositive } from '../../math/solve-positive.js';
import type { DelayTarget } from './delay-target.js';

/** One all-pass pole pair, and which of its coordinates the fit must leave alone. */
export interface FitPole {
  /** Radians. */
  readonly angle: number;
  readonly radius: number;
  readonly fixedAngle?: boolean;
  readonly fixedRadius?: boolean;
}

export interface Fit {
  readonly poles: readonly FitPole[];
  /** The constant that the total delay should equal, in samples. */
  readonly level: number;
  /** The largest weighted deviation of the total delay from `level`. */
  readonly error: number;
}

const MAX_DAMPING = 1e8;
/** A step that lowers the error by less than this fraction ends the fit. */
const STALLED = 1e-5;

/**
 * Moves all-pass poles to minimise the p-norm of the delay's error (Deczky, "Synthesis of recursive
 * digital filters using the minimum p-error criterion", 1972). It takes Levenberg-Marquardt steps
 * (Marquardt, "An algorithm for least-squares estimation of nonlinear parameters", 1963).
 */
export class DelayFitter {
  private readonly halfSin: Float64Array;
  private readonly halfCos: Float64Array;

  /** @param leastGap The least 1 − radius, so that no section's peak fits between grid points. */
  constructor(
    private readonly target: DelayTarget,
    private readonly leastGap: number,
  ) {
    this.halfSin = Float64Array.from(target.omegas, (omega) => Math.sin(omega / 2));
    this.halfCos = Float64Array.from(target.omegas, (omega) => Math.cos(omega / 2));
  }

  /** A fit that has these poles, and the weighted mean of their total delay as its level. */
  start(poles: readonly FitPole[]): Fit {
    const { weights } = this.target;
    const weighted = this.errors({ poles, level: 0, error: 0 });
    const level =
      weighted.reduce((sum, value) => sum + value, 0) / weights.reduce((sum, w) => sum + w, 0);
    return { poles, level, error: Infinity };
  }

  /**
   * Takes up to `steps` steps on the norm with p = `power`, a power of two. A power of 2 is least
   * squares, which converges from a poor start. High powers approach the least peak error.
   */
  improve(start: Fit, power: number, steps: number): Fit {
    const size = 2 * start.poles.length + 1;
    const slopes = new Float64Array(size * this.halfSin.length);
    let fit = start;
    let errors = this.errors(fit, slopes);
    let damping = 1e-2;
    for (let step = 0; step < steps; step++) {
      const { matrix, descent } = normalEquations(errors, slopes, size, power);
      const before = norm(errors, power);
      let after = before;
      for (; damping < MAX_DAMPING; damping *= 4) {
        const trial = this.moved(fit, solvePositive(damped(matrix, size, damping), descent));
        after = norm(this.errors(trial), power);
        if (!(after < before)) continue;
        fit = trial;
        errors = this.errors(fit, slopes);
        damping /= 5;
        break;
      }
      if (!(after < before * (1 - STALLED))) break;
    }
    return { ...fit, error: largest(errors) };
  }

  /** The unknowns are each pole's angle and ln(1 − radius), then the level. */
  private moved({ poles, level, error }: Fit, step: Float64Array): Fit {
    const next = poles.map((pole, k) => {
      const gap = clamp((1 - pole.radius) * Math.exp(step[2 * k + 1]), this.leastGap, 1);
      return {
        ...pole,
        angle: pole.angle + step[2 * k],
        radius: pole.fixedRadius ? pole.radius : 1 - gap,
      };
    });
    return { poles: next, level: level + step[2 * poles.length], error };
  }

  /**
   * The weighted error at each grid point. If given, `slopes` receives the Jacobian, row by row.
   */
  private errors({ poles, level }: Fit, slopes?: Float64Array): Float64Array {
    const { halfSin, halfCos } = this;
    const { delays, weights } = this.target;
    const size = 2 * poles.length + 1;
    const errors = new Float64Array(delays.length);
    slopes?.fill(0);
    poles.forEach(({ angle, radius, fixedAngle, fixedRadius }, k) => {
      const gap = 1 - radius;
      const ownCos = Math.cos(angle / 2);
      for (let side = -1; side <= 1; side += 2) {
        const ownSin = side * Math.sin(angle / 2);
        for (let i = 0; i < errors.length; i++) {
          // `poleDelay` and its derivatives, with the half-angle sine from the difference formula.
          const sin = halfSin[i] * ownCos - halfCos[i] * ownSin;
          const inverse = 1 / (gap * gap + 4 * radius * sin * sin);
          const delay = gap * (1 + radius) * inverse;
          errors[i] += delay;
          if (!slopes) continue;
          const cos = halfCos[i] * ownCos + halfSin[i] * ownSin;
          const byAngle = side * delay * 4 * radius * sin * cos;
          const byGap = gap * (2 * radius - delay * (2 * gap - 4 * sin * sin));
          if (!fixedAngle) slopes[i * size + 2 * k] += weights[i] * inverse * byAngle;
          if (!fixedRadius) slopes[i * size + 2 * k + 1] += weights[i] * inverse * byGap;
        }
      }
    });
    for (let i = 0; i < errors.length; i++) {
      errors[i] = weights[i] * (errors[i] + delays[i] - level);
      if (slopes) slopes[i * size + size - 1] = -weights[i];
    }
    return errors;
  }
}

function largest(errors: Float64Array): number {
  let most = 0;
  for (let i = 0; i < errors.length; i++) most = Math.max(most, Math.abs(errors[i]));
  return most;
}

/** x^power for a power of two, by squaring. */
function raised(x: number, power: number): number {
  for (let done = 1; done < power; done *= 2) x *= x;
  return x;
}

function norm(errors: Float64Array, power: number): number {
  const most = largest(errors);
  let sum = 0;
  for (let i = 0; i < errors.length; i++) sum += raised(errors[i] / most, power);
  return most * sum ** (1 / power);
}

/** The Gauss-Newton step for Σ|error|^power solves matrix · step = descent. */
function normalEquations(
  errors: Float64Array,
  slopes: Float64Array,
  size: number,
  power: number,
): { matrix: Float64Array; descent: Float64Array } {
  const matrix = new Float64Array(size * size);
  const descent = new Float64Array(size);
  const most = largest(errors);
  for (let i = 0; i < errors.length; i++) {
    const relative = errors[i] / most;
    const weight = power === 2 ? 1 : raised(relative, power) / (relative * relative);
    if (!(weight > 1e-12)) continue;
    for (let row = 0, at = i * size; row < size; row++) {
      const slope = weight * slopes[at + row];
      descent[row] -= (slope * errors[i]) / (power - 1);
      for (let col = 0; col <= row; col++) matrix[row * size + col] += slope * slopes[at + col];
    }
  }
  return { matrix, descent };
}

/**
 * Adds the damping to the diagonal. The floor keeps the matrix solvable when an unknown has no
 * effect, as a locked one has none; that unknown's step is then 0.
 */
function damped(matrix: Float64Array, size: number, damping: number): Float64Array {
  const result = matrix.slice();
  const floor = 1e-6 * matrix[size * size - 1];
  for (let at = 0; at < result.length; at += size + 1) result[at] += damping * (result[at] + floor);
  return result;
}
