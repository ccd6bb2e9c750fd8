import { rampIntegral } from './ramp-integral.js';

/**
 * Added to the diagonal, so that the equations can be solved even when wide gaps between the bands
 * leave some taps undetermined.
 */
const RIDGE = 1e-13;

export interface WeightedBands {
  /** Two for each band, as fractions of fs/2. */
  readonly edges: readonly number[];
  /** The linear gain at each edge. */
  readonly gains: readonly number[];
  readonly weights: readonly number[];
}

/**
 * The equations for the amplitude Σ x[k]·cos(π·f·(k + odd/2)). They integrate products of two of
 * these cosines, and each product is half the sum of two cosines, whose integrals are `moments`.
 * The equations of an order are the first rows and columns of those of any higher one.
 */
export class NormalEquations {
  private readonly moments: number[] = [];

  /** @param odd The order % 2. */
  constructor(
    private readonly bands: WeightedBands,
    private readonly odd: number,
  ) {}

  /** A row of the matrix, up to the diagonal. */
  row(i: number): Float64Array {
    const { moments, odd } = this;
    const flat = this.bands.edges.map(() => 1);
    while (moments.length <= 2 * i + odd) moments.push(this.integral(flat, moments.length) / 2);
    const row = new Float64Array(i + 1).map((_, j) => moments[i - j] + moments[i + j + odd]);
    row[i] += RIDGE * moments[0];
    return row;
  }

  right(i: number): number {
    return this.integral(this.bands.gains, i + this.odd / 2);
  }

  private integral(levels: readonly number[], t: number): number {
    const { edges, weights } = this.bands;
    return weights.reduce((sum, weight, band) => {
      const [from, to] = [2 * band, 2 * band + 1];
      return sum + weight * rampIntegral(edges[from], edges[to], levels[from], levels[to], t);
    }, 0);
  }
}

/** The taps whose amplitude has the coefficients `x`. */
export function tapsOfCosines(x: Float64Array, order: number): number[] {
  return Array.from({ length: order + 1 }, (_, n) => {
    const t = Math.abs(n - order / 2);
    return t === 0 ? x[0] : x[Math.floor(t)] / 2;
  });
}
