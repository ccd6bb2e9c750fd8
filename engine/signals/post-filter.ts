import type { PostFilterSetup } from '../design/analyser.js';
import type { Section } from '../design/types.js';
import { complex } from '../math/complex.js';
import { floatSteps } from '../process/float-steps.js';

/** Filters real samples in place, at most CHUNK_LENGTH at a time. */
export type RealFilter = (values: Float64Array, count: number) => void;

/**
 * Runs real sections in double precision, in fixed structures whatever the design has chosen.
 * @param steadyStart Whether to start from the steady state for the first sample, not from rest.
 */
export function linearFilter(sections: readonly Section[], steadyStart = false): RealFilter {
  const structures = sections.map(({ a }) => (a.length > 1 ? 'df2t' : 'direct'));
  const kernels = floatSteps(sections, structures, false).map((step) => step.create());
  let mustSettle = steadyStart;
  return (values, count) => {
    for (const kernel of kernels) {
      if (mustSettle) kernel.settle(complex(values[0]));
      kernel.run(values, count, values);
    }
    mustSettle = false;
  };
}

/** H3 as a section. A median is not linear, and has none. */
export function postFilterSection({ kind, alpha, order }: PostFilterSetup): Section | undefined {
  if (kind === 'average') return { b: new Array(order + 1).fill(1 / (order + 1)), a: [1] };
  if (kind !== 'iir') return undefined;
  // A double zero at z = −1 and a double pole at z = −alpha, scaled to a gain of 1 at 0 Hz.
  const gain = (1 + alpha) ** 2 / 4;
  return { b: [gain, 2 * gain, gain], a: [1, 2 * alpha, alpha ** 2] };
}

/** The median of the last `length` samples, with zeros before the first, or else copies of it. */
function runningMedian(length: number, steadyStart: boolean): RealFilter {
  const recent = new Float64Array(length);
  const sorted = new Float64Array(length);
  let oldest = 0;
  let mustSettle = steadyStart;
  return (values, count) => {
    for (let n = 0; n < count; n++) {
      const value = values[n];
      // NaN cannot be sorted, so it passes through.
      if (Number.isNaN(value)) continue;
      if (mustSettle) sorted.set(recent.fill(value));
      mustSettle = false;
      let at = sorted.indexOf(recent[oldest]);
      for (; at > 0 && sorted[at - 1] > value; at--) sorted[at] = sorted[at - 1];
      for (; at < length - 1 && sorted[at + 1] < value; at++) sorted[at] = sorted[at + 1];
      sorted[at] = recent[oldest] = value;
      oldest = (oldest + 1) % length;
      values[n] = (sorted[(length - 1) >> 1] + sorted[length >> 1]) / 2;
    }
  };
}

export function createPostFilter(setup: PostFilterSetup, steadyStart: boolean): RealFilter {
  if (setup.kind === 'median') return runningMedian(setup.length, steadyStart);
  const section = postFilterSection(setup);
  return linearFilter(section ? [section] : [], steadyStart);
}
