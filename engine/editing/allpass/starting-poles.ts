import type { FitPole } from './delay-fit.js';
import type { DelayTarget } from './delay-target.js';

/** Guesses for the fraction of the sections' total phase that falls inside the range. */
const FILLS = [0.85, 0.6, 0.3];
/** Guesses for the width of a section's peak, relative to the distance between sections. */
const WIDTHS = [0.7, 0.4, 1.3];
/** Guesses for a section's position within its part of the range, from 0 to 1. */
const OFFSETS = [0.5, 0.25, 0.75];

/**
 * Sets of poles to start fits from, one for each combination of the guesses above. Each section
 * adds 2π of phase, which is an area of 2π under the delay curve. So the poles are placed densely,
 * with narrow peaks, where much delay is missing.
 */
export function startingPoles(target: DelayTarget, count: number): FitPole[][] {
  return FILLS.flatMap((fill) => {
    const missing = missingPhase(target, 2 * Math.PI * count * fill);
    return WIDTHS.flatMap((width) =>
      OFFSETS.map((offset) => spreadPoles(target, missing, count, width, offset)),
    );
  });
}

/**
 * The fraction of `total` radians to add at each point. Bisection finds the constant delay for
 * which the area between it and the filter's delay is `total`.
 */
function missingPhase({ delays, widths }: DelayTarget, total: number): number[] {
  const upTo = (level: number): number[] =>
    delays.map((delay, i) => Math.max(level - delay, 0) * widths[i]);
  const sum = (values: readonly number[]): number => values.reduce((x, y) => x + y, 0);
  let [low, high] = [Math.min(...delays), Math.max(...delays) + total / sum(widths)];
  for (let step = 0; step < 60; step++) {
    const level = (low + high) / 2;
    if (sum(upTo(level)) < total) low = level;
    else high = level;
  }
  return upTo(high).map((phase) => phase / total);
}

function spreadPoles(
  { omegas, widths }: DelayTarget,
  shares: readonly number[],
  count: number,
  width: number,
  offset: number,
): FitPole[] {
  let [at, passed] = [0, shares[0]];
  const span = widths.reduce((x, y) => x + y, 0);
  return Array.from({ length: count }, (_, k) => {
    while (passed < (k + offset) / count && at < shares.length - 1) passed += shares[++at];
    const spacing = Math.min(widths[at] / shares[at] / count, span);
    return { angle: Math.abs(omegas[at]), radius: Math.exp(-width * spacing) };
  });
}
