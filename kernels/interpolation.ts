// The sums of the equiripple exchange whose cost grows with the square of the order. They are
// explained in engine/fir/sums.ts. Arrays lie one after another, so each ends where the next
// begins.

/** Replaces each x, six at a time, by Σ term_k·Π_{j≠k}(x − node_j). */
export function interpolate(nodes: usize, terms: usize, from: usize, to: usize): void {
  const bytes = terms - nodes;
  for (let at = from; at < to; at += 48) {
    // prettier-ignore
    const x0 = v128.load(at), x1 = v128.load(at, 16), x2 = v128.load(at, 32);
    // prettier-ignore
    let sum0 = f64x2(0, 0), sum1 = sum0, sum2 = sum0,
      product0 = f64x2(1, 1), product1 = product0, product2 = product0;
    for (let k = nodes; k < terms; k += 8) {
      // prettier-ignore
      const node = v128.load64_splat(k), term = v128.load64_splat(k + bytes),
        gap0 = f64x2.sub(x0, node), gap1 = f64x2.sub(x1, node), gap2 = f64x2.sub(x2, node);
      sum0 = f64x2.add(f64x2.mul(sum0, gap0), f64x2.mul(term, product0));
      sum1 = f64x2.add(f64x2.mul(sum1, gap1), f64x2.mul(term, product1));
      sum2 = f64x2.add(f64x2.mul(sum2, gap2), f64x2.mul(term, product2));
      product0 = f64x2.mul(product0, gap0);
      product1 = f64x2.mul(product1, gap1);
      product2 = f64x2.mul(product2, gap2);
    }
    v128.store(at, sum0);
    v128.store(at, sum1, 16);
    v128.store(at, sum2, 32);
  }
}

/** Fills the array that follows the nodes, and is as long, with Π_{j≠k}(node_k − node_j). */
export function nodeProducts(nodes: usize, products: usize): void {
  const bytes = products - nodes;
  for (let k = nodes; k < products; k += 8) {
    const x = v128.load64_splat(k);
    let product: f64 = 1;
    let j = nodes;
    for (; j + 8 < k; j += 16) {
      const gaps = f64x2.sub(v128.load(j), x);
      v128.store(j + bytes, f64x2.mul(v128.load(j + bytes), gaps));
      product *= f64x2.extract_lane(gaps, 0) * f64x2.extract_lane(gaps, 1);
    }
    if (j < k) {
      f64.store(j + bytes, f64.load(j + bytes) * (f64.load(j) - f64.load(k)));
      product *= f64.load(k) - f64.load(j);
    }
    f64.store(k + bytes, product);
  }
}

/**
 * Clenshaw's recurrence in Reinsch's form, for eight λ at a time. Each λ is replaced by its sum,
 * and its last step is written to `steps`.
 */
export function recur(terms: usize, lambdas: usize, steps: usize): void {
  const bytes = steps - lambdas;
  for (let at = lambdas; at < steps; at += 64) {
    // prettier-ignore
    const l0 = v128.load(at), l1 = v128.load(at, 16), l2 = v128.load(at, 32), l3 = v128.load(at, 48);
    // prettier-ignore
    let sum0 = f64x2(0, 0), sum1 = sum0, sum2 = sum0, sum3 = sum0,
      step0 = sum0, step1 = sum0, step2 = sum0, step3 = sum0;
    for (let k = terms; k < lambdas; k += 8) {
      const term = v128.load64_splat(k);
      step0 = f64x2.add(step0, f64x2.add(term, f64x2.mul(l0, sum0)));
      step1 = f64x2.add(step1, f64x2.add(term, f64x2.mul(l1, sum1)));
      step2 = f64x2.add(step2, f64x2.add(term, f64x2.mul(l2, sum2)));
      step3 = f64x2.add(step3, f64x2.add(term, f64x2.mul(l3, sum3)));
      sum0 = f64x2.add(sum0, step0);
      sum1 = f64x2.add(sum1, step1);
      sum2 = f64x2.add(sum2, step2);
      sum3 = f64x2.add(sum3, step3);
    }
    v128.store(at, sum0);
    v128.store(at, sum1, 16);
    v128.store(at, sum2, 32);
    v128.store(at, sum3, 48);
    v128.store(at + bytes, step0);
    v128.store(at + bytes, step1, 16);
    v128.store(at + bytes, step2, 32);
    v128.store(at + bytes, step3, 48);
  }
}
