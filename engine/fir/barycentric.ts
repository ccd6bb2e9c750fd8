import type { Amplitude } from './amplitude.js';
import { interpolate, nodeProducts } from './sums.js';

/**
 * Polynomial interpolation in x = 2·cos ω by the first barycentric form, which stays backward
 * stable where the second does not. Doubling the cosine and visiting the nodes in
 * scattered order keep products of thousands of differences near 1.
 */
export class Barycentric {
  /** 1 / Π(x_k − x_j), in the order of the frequencies given. */
  readonly weights: Float64Array;
  private readonly visits: Uint32Array;
  private readonly nodes: Float64Array;

  constructor(omegas: readonly number[]) {
    const { length } = omegas;
    const visits = (this.visits = bitReversedOrder(length));
    const nodes = (this.nodes = new Float64Array(length));
    const weights = (this.weights = new Float64Array(length));
    for (let k = 0; k < length; k++) nodes[k] = 2 * Math.cos(omegas[visits[k]]);
    const products = nodeProducts(nodes);
    for (let k = 0; k < length; k++) weights[visits[k]] = 1 / products[k];
  }

  /** The polynomial that takes `values` at the nodes, as a function of many frequencies. */
  through(values: ArrayLike<number>): Amplitude {
    const { visits, nodes, weights } = this;
    const terms = new Float64Array(values.length);
    for (let k = 0; k < terms.length; k++) terms[k] = weights[visits[k]] * values[visits[k]];
    return (omegas) => {
      const xs: number[] = [];
      for (let k = 0; k < omegas.length; k++) xs.push(2 * Math.cos(omegas[k]));
      interpolate(nodes, terms, xs);
      return xs;
    };
  }
}

/** Every iteration of an exchange asks for the same one. */
let lastOrder = new Uint32Array();

function bitReversedOrder(count: number): Uint32Array {
  if (lastOrder.length === count) return lastOrder;
  const order = (lastOrder = new Uint32Array(count));
  const shift = Math.clz32(count - 1);
  for (let filled = 0, reversed = 0; filled < count;) {
    if (reversed < count) order[filled++] = reversed;
    let bit = 1 << (31 - shift);
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed ^= bit;
  }
  return order;
}
