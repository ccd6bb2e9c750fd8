import { DesignError } from '../../design/design-error.js';
import type { Section } from '../../design/types.js';
import { complex } from '../../math/complex.js';
import { fromDb } from '../../math/decibels.js';
import { convolve } from '../../math/polynomial.js';
import { Cascade } from '../../response/cascade.js';
import { scaleSection } from '../../sections/section.js';
import { formatHz } from '../../units/format.js';
import { omegaOf } from './factor-model.js';
import { fitBiquads } from './fit-biquads.js';
import { ratioSteps } from './portable-math.js';
import type { LevelSample } from './refine-model.js';
import { cornerDb, REFERENCE_HZ, weightingDb } from './weighting-curves.js';
import type { WeightingCurve } from './weighting-curves.js';

export const WEIGHTING_TOLERANCE_DB = 0.1;

/** Outside this range, doubles cannot place the poles. */
const FS_RANGE_HZ = [1, 50e6];
const AUDIO_HZ = [20, 20_000];
/** A digital filter's level flattens at fs/2, so the curve is followed to this fraction of fs. */
const HIGHEST_FRACTION = 0.46;
/** The fit starts below the audio band, so that it is right for infrasound too. */
const LOWEST_FITTED_HZ = 2;
/** The orders that are tried for the fitted part, until it is within half of the tolerance. */
const ORDERS = [2, 4, 6];
/** A high power makes the largest error nearly as small as it can be. */
const ERROR_POWER = 8;

/** The band in Hz over which a weighting is held to its standard: the audio band, or else a decade. */
export function weightingBand(fs: number): [number, number] {
  const top = Math.min(AUDIO_HZ[1], HIGHEST_FRACTION * fs);
  return [top > AUDIO_HZ[0] ? AUDIO_HZ[0] : top / 10, top];
}

/** The largest difference in dB between a filter and the curve, over `weightingBand`. */
export function weightingError(
  sections: readonly Section[],
  curve: WeightingCurve,
  fs: number,
): number {
  const [from, to] = weightingBand(fs);
  const cascade = new Cascade(sections);
  const errors = [...ratioSteps(from, to, 500), to].map((hz) =>
    Math.abs(cascade.magnitudeDb(hz / fs) - weightingDb(curve, hz)),
  );
  return Math.max(...errors);
}

/** @throws DesignError */
export function checkWeightingRate(fs: number): void {
  const [lowest, highest] = FS_RANGE_HZ;
  if (fs >= lowest && fs <= highest) return;
  throw new DesignError(
    'curve',
    `A weighting is for audio. Set a sample rate from ${formatHz(lowest)} to ${formatHz(highest)}, not ${formatHz(fs)}.`,
  );
}

/** Two first-order highpasses by the bilinear transform, which keeps their zeros at 0 Hz. */
function highpassBiquad(cornersHz: readonly number[], fs: number): Section {
  const omegas = cornersHz.map((hz) => (Math.PI * hz) / fs);
  const a = convolve([omegas[0] + 1, omegas[0] - 1], [omegas[1] + 1, omegas[1] - 1]);
  return { b: [1, -2, 1].map((value) => value / a[0]), a: a.map((value) => value / a[0]) };
}

/** What is left of the curve once its highpass biquads are taken out. */
function remainderSamples(curve: WeightingCurve, fs: number): LevelSample[] {
  const sample = (hz: number, scale: number): LevelSample => {
    const omega = omegaOf(hz, fs);
    const db = curve.highpass
      .flat()
      .reduce(
        (sum, corner) => sum + cornerDb((Math.PI * corner) / fs / omega),
        weightingDb(curve, hz),
      );
    return { omega, db, weight: 1, scales: [scale, scale] };
  };
  const [, top] = weightingBand(fs);
  // The samples are closer in the top octave, where the fit is hardest. Above it they count little.
  return [
    ...ratioSteps(Math.min(LOWEST_FITTED_HZ, top / 10), top / 2, 36).map((hz) => sample(hz, 1)),
    ...[...ratioSteps(top / 2, top, 20), top].map((hz) => sample(hz, 1)),
    ...ratioSteps(fs / 2, top, 6)
      .reverse()
      .map((hz) => sample(hz, 0.01)),
  ];
}

/**
 * A standard curve as stable biquads of minimum phase. The bilinear transform alone reads low
 * towards fs/2, so it makes only the highpass part, and the rest is fitted.
 * @throws DesignError
 */
export function fitWeighting(curve: WeightingCurve, fs: number): Section[] {
  checkWeightingRate(fs);
  const samples = remainderSamples(curve, fs);
  let fitted: Section[] = [];
  for (const order of ORDERS) {
    const { sections, errors } = fitBiquads(samples, order, ERROR_POWER);
    fitted = sections;
    const isClose = (error: number, k: number): boolean =>
      Math.abs(error) * samples[k].scales[0] < WEIGHTING_TOLERANCE_DB / 2;
    if (errors.every(isClose)) break;
  }
  const sections = [...fitted, ...curve.highpass.map((corners) => highpassBiquad(corners, fs))];
  if (weightingBand(fs)[1] < REFERENCE_HZ) return sections;
  const gain = fromDb(-new Cascade(sections).magnitudeDb(REFERENCE_HZ / fs));
  return sections.with(0, scaleSection(sections[0], complex(gain)));
}
