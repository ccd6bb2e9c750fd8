import type { Section } from '../../design/types.js';
import { clamp } from '../../math/clamp.js';
import { sectionsOfModel } from './factor-model.js';
import type { Factor, FactorModel } from './factor-model.js';
import { log } from './portable-math.js';
import { leastLogDamping, LOG_OMEGA_RANGE, refineModel } from './refine-model.js';
import type { LevelSample, MeasuredModel } from './refine-model.js';

/** A new section is tried on this many of the largest errors, and at this many even places. */
const ERROR_STARTS = 3;
const EVEN_STARTS = 3;
/** Every start gets a short search, and the best of them a longer one. */
const TRIAL = { power: 2, steps: 10 };
const SEARCH = { power: 2, steps: 50 };
const FINAL_STEPS = 60;

/** The stretches over which the error keeps its sign, as sample indices, the costliest first. */
function errorLobes(
  { errors }: MeasuredModel,
  samples: readonly LevelSample[],
): { from: number; to: number; peak: number }[] {
  const sizes = samples.map(({ scales }, k) => Math.abs(errors[k]) * scales[errors[k] > 0 ? 0 : 1]);
  const lobes: { from: number; to: number; peak: number; cost: number }[] = [];
  samples.forEach(({ weight }, k) => {
    if (k === 0 || errors[k] > 0 !== errors[k - 1] > 0) {
      lobes.push({ from: k, to: k, peak: k, cost: 0 });
    }
    const lobe = lobes[lobes.length - 1];
    lobe.to = k;
    lobe.cost += weight * sizes[k] * sizes[k];
    if (sizes[k] > sizes[lobe.peak]) lobe.peak = k;
  });
  return lobes.sort((x, y) => y.cost - x.cost);
}

/** Where a new section may start: as wide as each of the largest errors, or broad. */
function startingFactors(model: MeasuredModel, samples: readonly LevelSample[]): Factor[] {
  const logOmegaAt = (k: number): number =>
    clamp(log(Math.max(samples[k].omega, Number.EPSILON)), ...LOG_OMEGA_RANGE);
  const onErrors = errorLobes(model, samples)
    .slice(0, ERROR_STARTS)
    .map(({ from, to, peak }) => {
      const width = clamp((logOmegaAt(to) - logOmegaAt(from)) / 2, Number.EPSILON, 2);
      const logOmega = logOmegaAt(peak);
      return { logOmega, logDamping: Math.max(log(width), leastLogDamping(logOmega, samples)) };
    });
  const broad = Array.from({ length: EVEN_STARTS }, (_, k) => ({
    logOmega: logOmegaAt(Math.floor(((k + 0.5) / EVEN_STARTS) * samples.length)),
    logDamping: 1,
  }));
  return [...onErrors, ...broad];
}

/** The new section starts with its zeros on its poles, so adding it cannot make the fit worse. */
function withSection(
  model: MeasuredModel,
  samples: readonly LevelSample[],
  order: number,
): MeasuredModel {
  const trials = startingFactors(model, samples).map((start) => {
    const factor = order === 1 ? { logOmega: start.logOmega } : start;
    const factors = [...model.factors, factor, factor];
    return refineModel({ gainDb: model.gainDb, factors }, samples, TRIAL);
  });
  const best = trials.reduce((x, y) => (y.cost < x.cost ? y : x));
  return refineModel(best, samples, SEARCH);
}

/**
 * A stable filter of minimum phase whose level follows the samples. Sections are added one at a
 * time, and all are adjusted after each. The arithmetic gives the same bits in every engine.
 * @param power The even power of the errors whose sum is minimised at the end.
 */
export function fitBiquads(
  samples: readonly LevelSample[],
  order: number,
  power: number,
): { sections: Section[]; errors: Float64Array } {
  const level: FactorModel = { gainDb: samples[samples.length >> 1].db, factors: [] };
  let model = refineModel(level, samples, SEARCH);
  if (order % 2 === 1) model = withSection(model, samples, 1);
  for (let left = order; left >= 2; left -= 2) model = withSection(model, samples, 2);
  for (let reached = 2; reached <= power; reached *= 2) {
    model = refineModel(model, samples, { power: reached, steps: FINAL_STEPS });
  }
  return { sections: sectionsOfModel(model), errors: model.errors };
}
