import { doubles } from '../math/doubles.js';
import type { Amplitude } from './amplitude.js';
import { interpolate, nodeProducts } from './sums.js';

/**
 * Polynomial interpolation in x = 2·cos ω by the first barycentric form, which is backward stable
 * where the second form is not (Higham, "The numerical stability of barycentric Lagrange
 * interpolation", 2004). Products of thousands of differences would overflow or underflow. Doubling
 * the cosine and taking the nodes in bit-reversed order keeps them near 1.
 */
export class Barycentric {
  /** 1 / Π(x_k − x_j), in the order of the frequencies given. */
  readonly weights: readonly number[];
  private readonly visits: Uint32Array;
  private readonly nodes: readonly number[];

  constructor(points: readonly { readonly omega: number }[]) {
    const { length } = points;
    const visits = (this.visits = bitReversedOrder(length));
    const nodes = (this.nodes = doubles(length));
    const weights = (this.weights = doubles(length));
    for (let k = 0; k < length; k++) nodes[k] = 2 * Math.cos(points[visits[k]].omega);
    const products = nodeProducts(nodes);
    for (let k = 0; k < length; k++) weights[visits[k]] = 1 / products[k];
  }

  /** The polynomial that takes `values` at the nodes, as a function of many frequencies. */
  through(values: ArrayLike<number>): Amplitude {
    const { visits, nodes, weights } = this;
    const terms = doubles(values.length);
    for (let k = 0; k < terms.length; k++) terms[k] = weights[visits[k]] * values[visits[k]];
    return (omegas) => {
      const xs = doubles(omegas.length);
      for (let k = 0; k < omegas.length; k++) xs[k] = 2 * Math.cos(omegas[k]);
      interpolate(nodes, terms, xs);
      return xs;
    };
  }
}

/** The last result is cached, because every iteration of an exchange asks for the same count. */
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
