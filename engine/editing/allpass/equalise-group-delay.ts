import { createDesign } from '../../validation/create-design.js';
import { DesignError } from '../../design/design-error.js';
import { MAX_ALLPASS_SECTIONS } from '../../design/limits.js';
import type { AllpassSection, Design } from '../../design/types.js';
import { buildStages } from '../../filter/build-stages.js';
import { StageCache } from '../../filter/stage-cache.js';
import type { ProgressListener } from '../../methods/types.js';
import { Cascade } from '../../response/cascade.js';
import { isStable } from '../../response/stability.js';
import { allpassBiquad } from '../../sections/allpass-section.js';
import { formatHz } from '../../units/format.js';
import { DelayFitter } from './delay-fit.js';
import type { Fit, FitPole } from './delay-fit.js';
import { delaySpread, passRanges } from './delay-ranges.js';
import type { Range } from './delay-ranges.js';
import { delayTarget } from './delay-target.js';
import type { DelayTarget } from './delay-target.js';
import { isLockedIn } from './edit-allpass.js';
import { MAX_ALLPASS_RADIUS } from './section-delay.js';
import { startingPoles } from './starting-poles.js';

const POINTS_PER_SECTION = 16;
const BASE_POINTS = 48;
/** A smaller spread, in samples, is round-off. */
const FLAT_SAMPLES = 1e-9;
/** Every starting guess gets a short fit, and only the best `keep` go on to each longer round. */
const ROUNDS = [
  { keep: Infinity, powers: [2, 8], steps: 40 },
  { keep: 6, powers: [2, 8, 32], steps: 150 },
  { keep: 2, powers: [32, 128, 512], steps: 300 },
];

export interface EqualiseOptions {
  /** How many all-pass sections the cascade is to have, the locked ones included. */
  readonly sections: number;
  /** Hz. The passbands by default. */
  readonly from?: number;
  readonly to?: number;
}

export interface Equalised {
  /** The design as it was given, if no fit is flatter. */
  readonly design: Design;
  /** The highest group delay in the range less the lowest, in samples, before quantisation. */
  readonly spreadBefore: number;
  readonly spreadAfter: number;
}

/**
 * Replaces the all-pass cascade by one that flattens the group delay, and switches it on. What is
 * locked stays. The same input gives the same result.
 * @throws DesignError
 */
export function equaliseGroupDelay(
  given: Design,
  options: EqualiseOptions,
  onProgress?: ProgressListener,
): Equalised {
  return equaliseWith(given, options, new StageCache(), onProgress);
}

export function equaliseWith(
  given: Design,
  options: EqualiseOptions,
  cache: StageCache,
  onProgress?: ProgressListener,
): Equalised {
  const design = createDesign(given);
  const { fs } = design;
  const count = options?.sections;
  const locked = design.allpass.sections.filter(({ lock }) => lock);
  checkCount(count, locked.length);
  const { h1, h2, allpass } = buildStages(design, cache).stages;
  const base = [...h1, ...h2];
  if (!base.every(isStable)) {
    throw new DesignError(
      h1.every(isStable) ? 'h2' : 'h1',
      'An unstable filter has no delay to equalise. Move its poles inside the unit circle.',
    );
  }
  const cascade = new Cascade(base);
  const ranges = rangesOf(design, cascade, options);
  const spreadBefore = delaySpread(new Cascade([...base, ...allpass]), ranges);
  const unchanged = { design, spreadBefore, spreadAfter: spreadBefore };
  if (!(spreadBefore > FLAT_SAMPLES)) return unchanged;

  const isDefaultRange = options.from === undefined && options.to === undefined;
  const report = (fraction: number): void => onProgress?.({ order: 2 * count, fraction });
  // With less weight on the edges the fit can, rarely, make them worse. The second attempt then
  // weighs all points equally.
  for (const easeEdges of isDefaultRange ? [true, false] : [false]) {
    const target = delayTarget(
      cascade,
      ranges,
      BASE_POINTS + POINTS_PER_SECTION * count,
      easeEdges,
    );
    const starts = startsFor(design, target, count);
    for (const { poles } of bestFits(
      target,
      starts,
      easeEdges || !isDefaultRange ? report : null,
    )) {
      const sections = sectionsOf(poles, locked, fs);
      const biquads = sections.map((section) => allpassBiquad(section, fs));
      const spreadAfter = delaySpread(new Cascade([...base, ...biquads]), ranges);
      if (!(spreadAfter < spreadBefore && biquads.every(isStable))) continue;
      const equalised = createDesign({ ...design, allpass: { enabled: true, sections } });
      return { design: equalised, spreadBefore, spreadAfter };
    }
    // If the present sections already help, they probably come from a fit with eased edges. Keep
    // them, and do not replace them by an equally weighted fit.
    if (allpass.length > 0 && delaySpread(cascade, ranges) > spreadBefore) break;
  }
  return unchanged;
}

function checkCount(count: number, lockedCount: number): void {
  const fewest = Math.max(lockedCount, 1);
  if (Number.isInteger(count) && count >= fewest && count <= MAX_ALLPASS_SECTIONS) return;
  throw new DesignError(
    'sections',
    `Ask for a whole number of sections from ${fewest} to ${MAX_ALLPASS_SECTIONS}` +
      (lockedCount > 1 ? `, as ${lockedCount} are locked.` : '.'),
  );
}

/** The ranges to equalise. A missing `from` or `to` is the outermost edge of the passbands. */
function rangesOf(design: Design, cascade: Cascade, options: EqualiseOptions): Range[] {
  const { fs } = design;
  const passbands = passRanges(design, cascade);
  if (options.from === undefined && options.to === undefined) return passbands;
  const { from = passbands[0][0] * fs, to = passbands[passbands.length - 1][1] * fs } = options;
  const lowest = cascade.complex ? -fs / 2 : 0;
  if (from >= lowest && from < to && to <= fs / 2) return [[from / fs, to / fs]];
  throw new DesignError(
    from >= lowest && from < fs / 2 && options.to !== undefined ? 'to' : 'from',
    `Give a rising range to equalise, within ${formatHz(lowest)} to ${formatHz(fs / 2)}.`,
  );
}

/**
 * Sets of poles to start from. Each begins with the locked sections, which replace the guesses
 * nearest to them.
 */
function startsFor({ allpass, fs }: Design, target: DelayTarget, count: number): FitPole[][] {
  const poleOf = (section: AllpassSection): FitPole => ({
    angle: (2 * Math.PI * section.frequency) / fs,
    radius: section.radius,
    fixedAngle: isLockedIn(section, 'frequency'),
    fixedRadius: isLockedIn(section, 'radius'),
  });
  const locked = allpass.sections.filter(({ lock }) => lock).map(poleOf);
  // Near the origin a section is a plain delay, which does no harm.
  const neutralPole = (k: number): FitPole => ({
    angle: (Math.PI * (k + 0.5)) / count,
    radius: 0.01,
  });
  const present = allpass.sections.filter(({ lock }) => !lock).map(poleOf);
  const padded = (poles: FitPole[]): FitPole[] =>
    Array.from({ length: count }, (_, k) => poles[k] ?? neutralPole(k));
  const guesses = startingPoles(target, count).map((poles) => {
    for (const { angle } of locked) {
      const distances = poles.map((pole) => Math.abs(pole.angle - angle));
      poles.splice(distances.indexOf(Math.min(...distances)), 1);
    }
    return [...locked, ...poles];
  });
  return [padded([...locked, ...present]), padded(locked), ...guesses];
}

/** Fits every start, and returns the fits with the lowest error first. */
function bestFits(
  target: DelayTarget,
  starts: readonly FitPole[][],
  report: ((fraction: number) => void) | null,
): Fit[] {
  const leastGap = Math.max(Math.max(...target.widths) / 2, 1 - MAX_ALLPASS_RADIUS);
  const fitter = new DelayFitter(target, leastGap);
  let fits = starts.map((poles) => fitter.start(poles));
  ROUNDS.forEach(({ keep, powers, steps }, round) => {
    const improved = fits.slice(0, keep).map((start, k, kept) => {
      const fit = powers.reduce((last, power) => fitter.improve(last, power, steps), start);
      report?.((round + (k + 1) / kept.length) / ROUNDS.length);
      return fit.error < start.error ? fit : start;
    });
    fits = [...improved, ...fits.slice(keep)].sort((x, y) => x.error - y.error);
  });
  return fits.filter(({ error }) => Number.isFinite(error));
}

function sectionsOf(
  poles: readonly FitPole[],
  locked: readonly AllpassSection[],
  fs: number,
): AllpassSection[] {
  const sections = poles.map(({ angle, radius, fixedAngle }, k) => {
    const cycles = angle / (2 * Math.PI);
    const frequency = fixedAngle ? locked[k].frequency : Math.abs(cycles - Math.round(cycles)) * fs;
    return { ...locked[k], frequency, radius };
  });
  return sections.sort((x, y) => x.frequency - y.frequency);
}
