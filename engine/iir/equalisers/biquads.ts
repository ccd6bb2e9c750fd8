import type { Section } from '../../design/types.js';
import { fromDb } from '../../math/decibels.js';
import { normaliseSection } from '../../sections/section.js';
import { warp } from '../transforms.js';

// Single sections in closed form. Frequencies are in Hz, and the caller checks their range.

const cosineAt = (hz: number, fs: number): number => Math.cos((2 * Math.PI * hz) / fs);

/** The pole of a first-order all-pass whose phase is −90° at `hz`. */
function allpassPole(hz: number, fs: number): number {
  const warped = warp(hz, fs);
  return (1 - warped) / (1 + warped);
}

/**
 * A notch with zeros on the unit circle, and poles at the same angle just inside it. The gain is 0
 * dB at whichever of 0 Hz and fs/2 is further from the notch.
 */
export function notchBiquad(hz: number, width: number, fs: number): Section {
  const [cos, radius] = [cosineAt(hz, fs), 1 - (Math.PI * width) / fs];
  const gain = (1 + 2 * radius * Math.abs(cos) + radius ** 2) / (2 + 2 * Math.abs(cos));
  return { b: [gain, -2 * cos * gain, gain], a: [1, -2 * radius * cos, radius ** 2] };
}

/** A first-order highpass with half the power at `hz`. */
export function dcBlocker(hz: number, fs: number): Section {
  const pole = allpassPole(hz, fs);
  return { b: [(1 + pole) / 2, -(1 + pole) / 2], a: [1, -pole] };
}

/**
 * A peak or dip with the linear gain K at `hz`: ((1 + K) + (1 − K)·A(z)) / 2, where A is a
 * second-order all-pass. With K = 0 it is a notch (Regalia and Mitra, "Tunable digital frequency
 * response equalization filters", 1987).
 */
export function bellBiquad(hz: number, width: number, gain: number, fs: number): Section {
  const pole = allpassPole(width, fs);
  // At fs/2 a pole would cancel a zero on the circle, which leaves the first-order all-pass.
  const a = hz === fs / 2 ? [1, pole] : [1, -cosineAt(hz, fs) * (1 + pole), pole];
  return { b: a.map((value, k) => ((1 + gain) * value + (1 - gain) * a[a.length - 1 - k]) / 2), a };
}

/**
 * The steepest second-order shelf that does not overshoot, with half of its gain in dB at `hz`. It
 * is the shelf of slope S = 1 in Bristow-Johnson's Audio EQ Cookbook (W3C, 2021).
 */
export function shelfBiquad(side: 'low' | 'high', hz: number, db: number, fs: number): Section {
  const [edge, spread] = [warp(hz, fs), fromDb(side === 'low' ? db / 4 : -db / 4)];
  // s² + √2·corner·s + corner², by the bilinear transform.
  const butterworth = (corner: number): number[] => [
    1 + Math.SQRT2 * corner + corner ** 2,
    2 * (corner ** 2 - 1),
    1 - Math.SQRT2 * corner + corner ** 2,
  ];
  const topGain = side === 'low' ? 1 : fromDb(db);
  const b = butterworth(edge * spread).map((value) => value * topGain);
  return normaliseSection({ b, a: butterworth(edge / spread) });
}
