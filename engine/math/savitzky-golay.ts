export interface Fit {
  /** Which derivative to take; 0 smooths. */
  readonly order: number;
  /** The degree of the polynomial. */
  readonly fit: number;
  /** The number of samples in the window. */
  readonly length: number;
}

/**
 * Weights for the samples of a window, earliest first. The weighted sum is the derivative, per
 * sample, of the samples' least-squares polynomial at the middle of the window.
 * The fit is built from discrete orthogonal polynomials, p[k+1] = x·p[k] − β·p[k−1], because normal
 * equations lose accuracy at high degrees (Gorry, "General least-squares smoothing and
 * differentiation by the convolution (Savitzky-Golay) method", 1990).
 */
export function savitzkyGolayWeights({ order, fit, length }: Fit): Float64Array {
  const half = (length - 1) / 2;
  const weights = new Float64Array(length);
  let [values, earlierValues] = [new Float64Array(length).fill(1), new Float64Array(length)];
  // The polynomial's derivatives at 0, from the zeroth on.
  let [slopes, earlierSlopes] = [new Float64Array(order + 1), new Float64Array(order + 1)];
  slopes[0] = 1;
  for (let degree = 0, earlierNorm = Infinity; degree <= fit; degree++) {
    const norm = values.reduce((sum, value) => sum + value * value, 0);
    for (let n = 0; n < length; n++) weights[n] += (values[n] * slopes[order]) / norm;
    const beta = norm / earlierNorm;
    const nextValues = values.map((value, n) => (n - half) * value - beta * earlierValues[n]);
    const nextSlopes = slopes.map((_, d) => (d && d * slopes[d - 1]) - beta * earlierSlopes[d]);
    [earlierValues, values, earlierSlopes, slopes] = [values, nextValues, slopes, nextSlopes];
    earlierNorm = norm;
  }
  return weights;
}
