import type { Complex } from '../../math/complex.js';
import { toDb } from '../../math/decibels.js';
import type { HalfRoots } from '../../sections/pair-roots.js';

/** Levels as ε in |H|² = 1/(1 + ε²). */
export interface Tolerances {
  readonly passEpsilon: number;
  readonly stopEpsilon: number;
}

/** In dB. Each family uses only the levels that shape it. */
export interface Levels {
  readonly ripple: number;
  readonly attenuation: number;
}

/** An analog lowpass whose passband's edge, or whose cut-off, is at 1 rad/s. */
export interface Prototype {
  /** The finite zeros. The others are at infinity. */
  readonly zeros: HalfRoots;
  readonly poles: HalfRoots;
  readonly dcGainDb: number;
}

export interface PrototypeFamily {
  readonly label: string;
  /** Whether no other family meets any bands at a lower order. */
  readonly hasLowestOrder?: boolean;
  /** Whether the stopband keeps falling, so that each stop edge can have its own attenuation. */
  readonly monotonicStopband: boolean;
  /** The fractional order that reaches the stop level at `stopEdge` rad/s. */
  order(stopEdge: number, tolerances: Tolerances): number;
  design(order: number, stopEdge: number, tolerances: Tolerances): Prototype;
  /** The prototype whose cut-off, as SciPy defines it for the family, is at 1 rad/s. */
  atCutoff(order: number, levels: Levels): Prototype;
  /** The cut-off in rad/s, and the levels, with which `atCutoff` gives the shape of `design`. */
  cutoffOf(
    order: number,
    stopEdge: number,
    tolerances: Tolerances,
  ): { readonly omega: number } & Partial<Levels>;
}

/** The ε of a loss in dB. */
export function epsilonOf(db: number): number {
  return Math.sqrt(Math.expm1((db * Math.LN10) / 10));
}

/** The loss in dB of an ε. */
export function lossOf(epsilon: number): number {
  return (10 * Math.log1p(epsilon ** 2)) / Math.LN10;
}

export function prototypeLevelDb({ zeros, poles, dcGainDb }: Prototype, omega: number): number {
  const riseDb = ({ re, im }: Complex, side: number): number =>
    toDb(Math.hypot(re, omega + side * im) / Math.hypot(re, im));
  const total = (roots: HalfRoots): number =>
    roots.reduce((sum, root) => sum + riseDb(root, 1) + (root.im ? riseDb(root, -1) : 0), 0);
  return dcGainDb + total(zeros) - total(poles);
}

/** At 0 Hz an equiripple passband is at the bottom of its ripple if the order is even. */
export function equirippleDcGainDb(order: number, passEpsilon: number): number {
  return order % 2 === 0 ? -lossOf(passEpsilon) : 0;
}

/** (2i + 1)/order for each conjugate pair, then 1 for the real root of an odd order. */
export function rootPositions(order: number): number[] {
  return Array.from({ length: Math.ceil(order / 2) }, (_, i) => (2 * i + 1) / order);
}

/** Poles evenly spaced in angle on the left half of an ellipse. */
export function polesOnEllipse(order: number, realAxis: number, imaginaryAxis: number): Complex[] {
  return rootPositions(order).map((position) => ({
    re: -realAxis * Math.sin((Math.PI * position) / 2),
    im: imaginaryAxis * Math.sin((Math.PI * (1 - position)) / 2),
  }));
}
