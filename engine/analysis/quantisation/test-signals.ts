import type { Filter } from '../../filter/types.js';
import { fullScale } from '../../fixed/format.js';
import { clamp } from '../../math/clamp.js';
import { testNoise } from './test-noise.js';

const FEWEST_SAMPLES = 2 ** 14;
const MOST_SAMPLES = 2 ** 16;
/** The number of samples times the filter's order. */
const MAX_WORK = 2 ** 24;

/** Their samples are fractions of full scale. */
const TEST_SIGNALS = {
  /** Quiet enough not to clip in an ordinary filter, so that the SNR shows the noise alone. */
  noise: (length: number, seed: number): Float64Array => testNoise(length, 0.25, seed),
  loudNoise: (length: number, seed: number): Float64Array => testNoise(length, 1, seed),
  /** From 0 Hz to fs/2. */
  sweep: (length: number): Float64Array =>
    new Float64Array(length).map((_, n) => Math.sin((Math.PI * n * n) / (2 * length))),
};

export type TestSignalName = keyof typeof TEST_SIGNALS;

/** A signal scaled to the filter's full scale. It is shorter at high orders, to keep the run brief. */
export function testSignal(filter: Filter, name: TestSignalName, seed = 1): Float64Array {
  const length = clamp(Math.floor(MAX_WORK / filter.order), FEWEST_SAMPLES, MOST_SAMPLES);
  const level = filter.fixedPoint ? fullScale(filter.design.implementation) : 1;
  return TEST_SIGNALS[name](length, seed).map((share) => share * level);
}
