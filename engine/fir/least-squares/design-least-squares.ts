import {
  checkFrequencies,
  checkKnownOptions,
  checkList,
  checkWhole,
} from '../../design/check-options.js';
import { DesignError } from '../../design/design-error.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import type { Section } from '../../design/types.js';
import { solvePositive } from '../../math/solve-positive.js';
import { checkGainAtHalfRate } from '../check-parity.js';
import { unsettledTaps } from '../refusals.js';
import { NormalEquations, tapsOfCosines } from './normal-equations.js';

export interface LeastSquaresOptions {
  readonly fs: number;
  /** Taps − 1. It must be even if a band asks for gain at fs/2. */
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
  checkKnownOptions(options, ['fs', 'order', 'edges', 'gains', 'weights']);
  const { fs, order, gains } = options;
  const weights = checkedWeights(options);
  checkGainAtHalfRate(order, bandsPassHalfRate(options));
  const edges = options.edges.map((hz) => (2 * hz) / fs);
  const equations = new NormalEquations({ edges, gains, weights }, order % 2);
  const size = (order >> 1) + 1;
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) matrix.set(equations.row(i), i * size);
  const right = new Float64Array(size).map((_, i) => equations.right(i));
  const x = solvePositive(matrix, right);
  if (!x.every(Number.isFinite)) throw unsettledTaps();
  return [{ b: tapsOfCosines(x, order), a: [1] }];
}

export function bandsPassHalfRate({
  fs,
  edges,
  gains,
}: Omit<LeastSquaresOptions, 'order'>): boolean {
  return edges.at(-1) === fs / 2 && gains.at(-1) !== 0;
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
  if (weights == null) return new Array<number>(edges.length / 2).fill(1);
  checkList('weights', weights, edges.length / 2);
  if (weights.every((weight) => weight > 0)) return weights;
  throw new DesignError('weights', 'weights must all be above 0.');
}
