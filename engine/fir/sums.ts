import { loadWasmKernels, scratchOf } from '../math/simd/kernels.js';
import type { WasmKernels } from '../math/simd/kernels.js';

// The sums whose cost grows with the square of the order. Each runs in WebAssembly where it can
// (kernels/interpolation.ts), and gives the same bits either way. A returned array may be a view of
// the WebAssembly memory, so it is valid only until the next call.

/** With fewer terms, copying the arrays to WebAssembly takes longer than the sum. */
const FEWEST_SIMD_TERMS = 24;
const BYTES = Float64Array.BYTES_PER_ELEMENT;

const kernelsFor = ({ length }: ArrayLike<number>): WasmKernels | undefined =>
  length < FEWEST_SIMD_TERMS ? undefined : loadWasmKernels();

/** Π_{j≠k}(x_k − x_j) for each node k. Each difference is computed once, for both of its nodes. */
export function nodeProducts(nodes: readonly number[]): Float64Array {
  const { length } = nodes;
  const kernels = kernelsFor(nodes);
  if (kernels) {
    const scratch = scratchOf(kernels, 2 * length);
    scratch.set(nodes);
    kernels.nodeProducts(0, BYTES * length);
    return scratch.subarray(length, 2 * length);
  }
  const products = new Float64Array(length);
  for (let k = 0; k < length; k++) {
    const x = nodes[k];
    let product = 1;
    let j = 0;
    for (; j + 1 < k; j += 2) {
      const even = nodes[j] - x;
      const odd = nodes[j + 1] - x;
      products[j] *= even;
      products[j + 1] *= odd;
      product *= even * odd;
    }
    if (j < k) {
      products[j] *= nodes[j] - x;
      product *= x - nodes[j];
    }
    products[k] = product;
  }
  return products;
}

/** Replaces each x by Σ term_k·Π_{j≠k}(x − x_j), with no division. */
export function interpolate(
  nodes: readonly number[],
  terms: readonly number[],
  xs: number[],
): void {
  const kernels = kernelsFor(nodes);
  if (!kernels) return interpolatePlainly(nodes, terms, xs);
  const first = 2 * nodes.length;
  const end = first + 6 * Math.ceil(xs.length / 6);
  const scratch = scratchOf(kernels, end);
  scratch.set(nodes);
  scratch.set(terms, nodes.length);
  for (let k = 0; first + k < end; k++) scratch[first + k] = k < xs.length ? xs[k] : 0;
  kernels.interpolate(0, BYTES * nodes.length, BYTES * first, BYTES * end);
  for (let k = 0; k < xs.length; k++) xs[k] = scratch[first + k];
}

/**
 * Does four points at once, so that the processor can overlap their multiplications. The last point
 * is repeated to fill the last four.
 */
function interpolatePlainly(
  nodes: readonly number[],
  terms: readonly number[],
  xs: number[],
): void {
  const last = xs.length - 1;
  for (let i0 = 0; i0 <= last; i0 += 4) {
    // prettier-ignore
    const i1 = Math.min(i0 + 1, last), i2 = Math.min(i0 + 2, last), i3 = Math.min(i0 + 3, last),
      x0 = xs[i0], x1 = xs[i1], x2 = xs[i2], x3 = xs[i3];
    // prettier-ignore
    let sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0, product0 = 1, product1 = 1, product2 = 1, product3 = 1;
    for (let k = 0; k < nodes.length; k++) {
      const node = nodes[k];
      const term = terms[k];
      sum0 = sum0 * (x0 - node) + term * product0;
      sum1 = sum1 * (x1 - node) + term * product1;
      sum2 = sum2 * (x2 - node) + term * product2;
      sum3 = sum3 * (x3 - node) + term * product3;
      product0 *= x0 - node;
      product1 *= x1 - node;
      product2 *= x2 - node;
      product3 *= x3 - node;
    }
    xs[i0] = sum0;
    xs[i1] = sum1;
    xs[i2] = sum2;
    xs[i3] = sum3;
  }
}

/**
 * Clenshaw's recurrence for a trigonometric sum, at each λ = −4·sin²(ω/2). Reinsch's form carries
 * the difference (`steps`) between successive sums, which keeps it accurate near ω = 0 (Oliver, "An
 * error analysis of the modified Clenshaw method for evaluating Chebyshev and Fourier series",
 * 1977).
 */
export function recur(
  terms: Float64Array,
  lambdas: readonly number[],
): { sums: Float64Array; steps: Float64Array } {
  const count = 8 * Math.ceil(lambdas.length / 8);
  const sumsAt = terms.length;
  const stepsAt = sumsAt + count;
  const end = stepsAt + count;
  const kernels = kernelsFor(terms);
  const scratch = kernels ? scratchOf(kernels, end) : new Float64Array(end);
  scratch.set(terms);
  scratch.fill(0, sumsAt, stepsAt).set(lambdas, sumsAt);
  if (kernels) kernels.recur(0, BYTES * sumsAt, BYTES * stepsAt);
  else recurPlainly(scratch, sumsAt, stepsAt);
  return { sums: scratch.subarray(sumsAt, stepsAt), steps: scratch.subarray(stepsAt, end) };
}

function recurPlainly(scratch: Float64Array, sumsAt: number, stepsAt: number): void {
  for (let at = sumsAt, stepAt = stepsAt; at < stepsAt; at += 4, stepAt += 4) {
    // prettier-ignore
    const l0 = scratch[at], l1 = scratch[at + 1], l2 = scratch[at + 2], l3 = scratch[at + 3];
    // prettier-ignore
    let sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0, step0 = 0, step1 = 0, step2 = 0, step3 = 0;
    for (let k = 0; k < sumsAt; k++) {
      const term = scratch[k];
      sum0 += step0 += term + l0 * sum0;
      sum1 += step1 += term + l1 * sum1;
      sum2 += step2 += term + l2 * sum2;
      sum3 += step3 += term + l3 * sum3;
    }
    scratch.set([sum0, sum1, sum2, sum3], at);
    scratch.set([step0, step1, step2, step3], stepAt);
  }
}
