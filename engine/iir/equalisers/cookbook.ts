import type { Section } from '../../design/types.js';
import { toDb } from '../../math/decibels.js';
import { normaliseSection } from '../../sections/section.js';
import { warp } from '../transforms.js';

// The filters of Bristow-Johnson's Audio EQ Cookbook (W3C, 2021). Each is an analog biquad whose
// 1 rad/s the bilinear transform puts at the filter's frequency.

/** The coefficients of s², s and 1. */
type Quadratic = readonly [number, number, number];

/** The numerator and the denominator. `a` is the cookbook's A, the square root of the gain. */
type AnalogBiquad = (q: number, a: number) => readonly [Quadratic, Quadratic];

// prettier-ignore
const ANALOG_BIQUADS = {
  lowpass: (q) => [[0, 0, 1], [1, 1 / q, 1]],
  highpass: (q) => [[1, 0, 0], [1, 1 / q, 1]],
  bandpass: (q) => [[0, 1 / q, 0], [1, 1 / q, 1]],
  notch: (q) => [[1, 0, 1], [1, 1 / q, 1]],
  allpass: (q) => [[1, -1 / q, 1], [1, 1 / q, 1]],
  peaking: (q, a) => [[1, a / q, 1], [1, 1 / (a * q), 1]],
  lowshelf: (q, a) => [[a, a ** 1.5 / q, a * a], [a, Math.sqrt(a) / q, 1]],
  highshelf: (q, a) => [[a * a, a ** 1.5 / q, a], [1, Math.sqrt(a) / q, a]],
} satisfies Record<string, AnalogBiquad>;

export type BiquadType = keyof typeof ANALOG_BIQUADS;

export interface CookbookBiquad {
  readonly type: BiquadType;
  /** Hz: the centre or the corner, or where a shelf has half of its gain in dB. */
  readonly frequency: number;
  readonly q: number;
  /** dB. Only the peaking filter and the shelves use it. */
  readonly gain?: number;
}

const analogOf = ({ type, q, gain = 0 }: CookbookBiquad): readonly Quadratic[] =>
  ANALOG_BIQUADS[type](q, 10 ** (gain / 40));

export function cookbookSection(biquad: CookbookBiquad, fs: number): Section {
  const k = warp(biquad.frequency, fs);
  const [b, a] = analogOf(biquad).map(([s2, s1, s0]) => [
    s2 + s0 * k * k + s1 * k,
    2 * (s0 * k * k - s2),
    s2 + s0 * k * k - s1 * k,
  ]);
  return normaliseSection({ b, a });
}

/** The level at `hz` that exact coefficients would give. */
export function cookbookLevelDb(biquad: CookbookBiquad, hz: number, fs: number): number {
  const omega = warp(hz, fs) / warp(biquad.frequency, fs);
  const [top, bottom] = analogOf(biquad).map(([s2, s1, s0]) =>
    Math.hypot(s0 - s2 * omega ** 2, s1 * omega),
  );
  return toDb(top / bottom);
}
