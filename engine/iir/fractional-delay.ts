import type { Section } from '../design/types.js';
import { polynomialRoots } from '../math/polynomial-roots.js';
import { pairRoots } from '../sections/pair-roots.js';

// Both filters are in Laakso, Välimäki, Karjalainen and Laine, "Splitting the unit delay", 1996.
// Each has exactly `delay` samples of delay at 0 Hz, and is maximally flat there.

/** Thiran's all-pass filter as biquads. It is stable if the delay is above order − 1. */
export function thiranSections(delay: number, order: number): Section[] {
  // A whole delay has all of its poles at the origin.
  if (delay === order) return [lagrangeSection(delay, order)];
  const re = [1];
  for (let k = 0; k < order; k++) {
    re.push((re[k] * (order - k) * (order - k - delay)) / ((k + 1) * (k + 1 + delay)));
  }
  const poles = polynomialRoots({ re }).filter(({ im }) => im >= 0);
  // Mirroring each denominator keeps its section all-pass, however the coefficients are rounded.
  return pairRoots(poles, poles).map(({ a }) => ({ b: a.toReversed(), a }));
}

/** The taps that read, at `delay`, the polynomial through the last order + 1 samples. */
export function lagrangeSection(delay: number, order: number): Section {
  const taps = Array.from({ length: order + 1 }, (_, k) => k);
  const weight = (k: number): number =>
    taps.reduce((product, m) => (m === k ? product : (product * (delay - m)) / (k - m)), 1);
  // Adding 0 turns −0 into 0.
  return { b: taps.map((k) => weight(k) + 0), a: [1] };
}
