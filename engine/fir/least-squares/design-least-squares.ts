import { checkFrequencies, checkList, checkWhole } from '../../design/check-options.js';
import { DesignError } from '../../design/design-error.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import type { Section } from '../../design/types.js';
import { solvePositive } from '../../math/solve-positive.js';
import { rampIntegral } from './ramp-integral.js';

/**
 * Added to the diagonal, so that the equations can be solved even when wide gaps between the bands
 * leave some taps undetermined.
 */
const RIDGE = 1e-13;

export interface LeastSquaresOptions {
  readonly fs: number;
  /** Taps − 1. An odd order has a null at fs/2. */
  readonly order: number;
  /** Hz, two for each band. */
  readonly edges: readonly number[];
  /** The linear gain at each edge. It is straight within a band. */
  readonly gains: readonly number[];
  /** The weight of each band's squared error; all 1 by default. */
  readonly weights?: readonly number[];
}

/**
 * The linear-phase FIR filter with the least weighted squared error over the bands (Parks and
 * Burrus, Digital Filter Design, 1987).
 * @throws DesignError
 */
export function designLeastSquares(options: LeastSquaresOptions): Section[] {
  const { fs, order, gains } = options;
  const weights = checkedWeights(options);
  const edges = options.edges.map((hz) => (2 * hz) / fs);
  const integral = (levels: readonly number[], t: number): number =>
    weights.reduce((sum, weight, band) => {
      const [from, to] = [2 * band, 2 * band + 1];
      return sum + weight * rampIntegral(edges[from], edges[to], levels[from], levels[to], t);
    }, 0);

  // The amplitude is Σ x[k]·cos(π·f·(k + odd/2)). The normal equations integrate products of two of
  // these cosines, and each product is half the sum of two cosines, whose integrals are `moments`.
  const odd = order % 2;
  const size = (order - odd) / 2 + 1;
  const flat = edges.map(() => 1);
  const moments = Array.from({ length: order + 1 }, (_, t) => integral(flat, t) / 2);
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) matrix[i * size + j] = moments[i - j] + moments[i + j + odd];
    matrix[i * size + i] += RIDGE * moments[0];
  }
  const right = new Float64Array(size).map((_, k) => integral(gains, k + odd / 2));
  const x = solvePositive(matrix, right);
  if (!x.every(Number.isFinite)) {
    throw new DesignError('order', 'These bands do not settle so many taps. Lower the order.');
  }
  const b = Array.from({ length: order + 1 }, (_, n) => {
    const t = Math.abs(n - order / 2);
    return t === 0 ? x[0] : x[Math.floor(t)] / 2;
  });
  return [{ b, a: [1] }];
}

function checkedWeights({
  fs,
  order,
  edges,
  gains,
  weights,
}: LeastSquaresOptions): readonly number[] {
  checkWhole('order', order, 1, MAX_FIR_ORDER);
  checkFrequencies('edges', edges, fs, { ends: true, repeats: true });
  if (edges.length % 2 === 1 || edges.some((hz, k) => k % 2 === 1 && hz === edges[k - 1])) {
    throw new DesignError('edges', 'edges must hold two different frequencies for each band.');
  }
  checkList('gains', gains, edges.length);
  if (!weights) return new Array<number>(edges.length / 2).fill(1);
  checkList('weights', weights, edges.length / 2);
  if (weights.every((weight) => weight > 0)) return weights;
  throw new DesignError('weights', 'weights must all be above 0.');
}
