import type { Section } from '../../design/types.js';
import { exp, tan } from './portable-math.js';

/**
 * s² + damping·Ω·s + Ω², or s + Ω if it has no damping, where s = (1 − z⁻¹)/(1 + z⁻¹). Both numbers
 * are kept as natural logarithms. Whatever they are, the roots lie inside the unit circle.
 */
export interface Factor {
  readonly logOmega: number;
  readonly logDamping?: number;
}

/** A stable filter of minimum phase. Factors alternate: a numerator, then its denominator. */
export interface FactorModel {
  readonly gainDb: number;
  readonly factors: readonly Factor[];
}

/** The Ω of fs/2 is infinite, so this fraction of fs stands in for it. */
const HIGHEST_FRACTION = 0.4999;

/** The Ω that the bilinear transform maps to a frequency. */
export function omegaOf(hz: number, fs: number): number {
  return tan(Math.PI * Math.min(hz / fs, HIGHEST_FRACTION));
}

/** The coefficients of z⁻¹, without the powers of (1 + z⁻¹) that cancel within a section. */
function polynomialOf({ logOmega, logDamping }: Factor): number[] {
  const omega = exp(logOmega);
  if (logDamping === undefined) return [omega + 1, omega - 1];
  const [middle, square] = [exp(logDamping) * omega, omega * omega];
  return [1 + middle + square, 2 * (square - 1), 1 - middle + square];
}

/** One section for each pair of factors. Numerators and denominators are paired by frequency. */
export function sectionsOfModel({ gainDb, factors }: FactorModel): Section[] {
  const degreeOf = (factor: Factor): number => (factor.logDamping === undefined ? 1 : 2);
  const [numerators, denominators] = [0, 1].map((side) =>
    factors
      .filter((_, k) => k % 2 === side)
      .sort((x, y) => degreeOf(x) - degreeOf(y) || y.logOmega - x.logOmega)
      .map(polynomialOf),
  );
  const gain = exp((gainDb * Math.LN10) / 20);
  return denominators.map((a, k) => ({
    b: numerators[k].map((value) => ((k === 0 ? gain : 1) * value) / a[0]),
    a: a.map((value) => value / a[0]),
  }));
}
