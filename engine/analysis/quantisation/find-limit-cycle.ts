import type { Filter } from '../../filter/types.js';
import { fullScale } from '../../fixed/format.js';
import { InPlaceProcessor } from '../../process/in-place-processor.js';
import { CHUNK_LENGTH } from '../../process/kernel.js';
import { largestPoleRadius } from '../../response/stability.js';
import { hasFeedback, orderOf } from '../../sections/section.js';
import { testNoise } from './test-noise.js';

/** An output that goes on for ever after the input has stopped. */
export interface LimitCycle {
  /** The largest sample. */
  readonly amplitude: number;
  /** The same, in steps of the word. */
  readonly steps: number;
  /** Samples: 1 for an output stuck at a constant. Null when it did not repeat within the search. */
  readonly period: number | null;
  /** Whether overflow keeps it going, as opposed to rounding. */
  readonly overflows: boolean;
}

export interface LimitCycleSearch {
  /** The largest that was found. */
  readonly cycle: LimitCycle | null;
  /** False when the filter rings for too long for every trial to be followed to its end. */
  readonly complete: boolean;
}

/** Limits on the work of each trial, as the number of samples times the filter's order. */
const MAX_SETTLING_WORK = 2 ** 21;
const MAX_PERIOD_WORK = 2 ** 17;
const BURST_LENGTH = 256;

/** The inputs to try, as fractions of full scale. The loud ones provoke overflow oscillations. */
function bursts(): Float64Array[] {
  const steady = (level: number): Float64Array => new Float64Array(BURST_LENGTH).fill(level);
  return [
    ...[1, -1, 0.1, -0.1].map((level) => Float64Array.of(level)),
    ...[1, -1, 0.1].map(steady),
    steady(1).map((_, n) => (n % 2 ? -1 : 1)),
    ...[1, 0.25, 0.02].map((peak, k) => testNoise(BURST_LENGTH, peak, k + 1)),
    testNoise(BURST_LENGTH, 1, 4).map(Math.sign),
  ];
}

/**
 * Looks for zero-input limit cycles in a fixed-point H1: it plays a dozen bursts, and follows the
 * silence after each until the state repeats. Other inputs may still reach other cycles.
 */
export function findLimitCycle(filter: Filter): LimitCycleSearch {
  const { h1 } = filter.stages;
  if (!filter.fixedPoint || !h1.some(hasFeedback)) return { cycle: null, complete: true };
  const { implementation } = filter.design;
  const processor = new InPlaceProcessor({ ...filter, sections: h1 });
  const order = orderOf(h1);
  // Twice what the slowest pole takes to fall from full scale to one step.
  const decay = (2 * implementation.wordLength * Math.LN2) / -Math.log(largestPoleRadius(h1));
  const ringing = order + Math.ceil(decay >= 0 ? decay : Infinity);
  const settling = Math.min(ringing, Math.max(Math.ceil(MAX_SETTLING_WORK / order), order));

  let cycle: LimitCycle | null = null;
  let complete = true;
  for (const burst of bursts()) {
    processor.reset();
    processor.run(burst.map((share) => share * fullScale(implementation)));
    processor.run(new Float64Array(settling));
    const { amplitude, period, overflows } = followSilence(
      processor,
      Math.max(MAX_PERIOD_WORK / order, CHUNK_LENGTH),
    );
    if (period === null && settling < ringing) complete = false;
    else if (amplitude > (cycle?.amplitude ?? 0)) {
      cycle = {
        amplitude,
        steps: amplitude * 2 ** implementation.fractionLength,
        period,
        overflows,
      };
    }
  }
  return { cycle, complete };
}

/**
 * Waits for a remembered state to return, twice as long each time. This is the cycle detection of
 * R. P. Brent, "An improved Monte Carlo factorization algorithm", BIT 20 (1980).
 */
function followSilence(processor: InPlaceProcessor, longest: number): Omit<LimitCycle, 'steps'> {
  const { state, counts } = processor;
  const overflowCount = (): number => counts.reduce((total, count) => total + count);
  const [re, im] = [new Float64Array(1), new Float64Array(1)];
  for (let maxSamples = 16; ; maxSamples *= 2) {
    const remembered = state.map((values) => values.slice());
    const overflowsBefore = overflowCount();
    const outputs: number[] = [];
    let hasReturned = false;
    while (!hasReturned && outputs.length < 2 * maxSamples) {
      re[0] = im[0] = 0;
      processor.runChunk(re, 1, processor.complex ? im : undefined);
      outputs.push(re[0], im[0]);
      hasReturned = state.every((values, k) => isSame(values, remembered[k]));
    }
    if (!hasReturned && maxSamples < longest) continue;
    return {
      amplitude: outputs.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0),
      period: hasReturned ? shortestPeriod(outputs) : null,
      overflows: overflowCount() > overflowsBefore,
    };
  }
}

function isSame(x: ArrayLike<number>, y: ArrayLike<number>): boolean {
  for (let k = 0; k < x.length; k++) if (x[k] !== y[k]) return false;
  return true;
}

/** The output can repeat sooner than the state does. `pairs` holds one period of the state, re and im in turn. */
function shortestPeriod(pairs: readonly number[]): number {
  const repeatsAfter = (step: number): boolean =>
    pairs.length % step === 0 && pairs.every((value, n) => value === pairs[n % step]);
  let period = 1;
  while (!repeatsAfter(2 * period)) period++;
  return period;
}
