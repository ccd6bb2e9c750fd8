import type { Section } from '../../engine/entries/design.js';
import { clamp } from '../../engine/entries/numbers.js';

/** The least warm-up, in samples. It covers H3, whose longest memory is 200 samples. */
const LEAST_LENGTH = 256;
/** Ringing counts as over once it has fallen to this fraction, which is −80 dB. */
const SETTLED = 1e-4;
const LONGEST_RING_S = 0.25;
/** The work that one render quantum can spare for warming up, as coefficients times blocks. */
const SPARE_WORK = 2000;

export interface WarmUp {
  /** Samples that a chain must run before it sounds as if it had always been running. */
  readonly length: number;
  /** Blocks to run in each render quantum. More than one, or it would never catch up. */
  readonly blocksPerQuantum: number;
}

/**
 * The samples for which a section rings: radius^n = SETTLED. The last coefficient of `a` is the
 * product of the poles, so its root is their mean radius, which is exact for a conjugate pair.
 */
function ringLength({ a }: Section): number {
  const order = a.findLastIndex((value) => value !== 0);
  const radius = Math.abs(a[order]) ** (1 / order);
  if (order === 0) return 0;
  return radius < 1 ? Math.log(SETTLED) / Math.log(radius) : Infinity;
}

export function planWarmUp(sections: readonly Section[], rateHz: number): WarmUp {
  const taps = sections.reduce((sum, { b }) => sum + b.length, 0);
  const ring = Math.min(Math.max(0, ...sections.map(ringLength)), LONGEST_RING_S * rateHz);
  return {
    length: LEAST_LENGTH + taps + Math.ceil(ring),
    blocksPerQuantum: clamp(Math.round(SPARE_WORK / taps), 2, 12),
  };
}
