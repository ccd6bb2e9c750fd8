import { afterEach, expect, it, vi } from 'vitest';
import { curveBiquads } from '../../../../engine/iir/fit/curve-biquads.js';
import { exp, log, tan } from '../../../../engine/iir/fit/portable-math.js';
import { logSpaced, standardDb } from './curves.js';

afterEach(() => vi.restoreAllMocks());

it('agrees with the built-in functions', () => {
  for (const x of logSpaced(1e-100, 1e100, 50)) expect(log(x)).toBeCloseTo(Math.log(x), 12);
  for (const x of [-40, -0.3, 0, 1, 25]) expect(exp(x) / Math.exp(x)).toBeCloseTo(1, 13);
  for (const x of logSpaced(1e-9, 1.57, 50)) expect(tan(x) / Math.tan(x)).toBeCloseTo(1, 11);
});

it('fits the same biquads in an engine that rounds its functions differently', () => {
  const points = logSpaced(20, 20_000, 12).map((hz) => [hz, standardDb('a', hz)]);
  const before = curveBiquads(points, 7, 48_000);
  for (const name of ['log', 'log2', 'log10', 'exp', 'pow', 'sin', 'cos', 'tan', 'hypot']) {
    const exact = Math[name];
    vi.spyOn(Math, name).mockImplementation((...given) => exact(...given) * (1 + Number.EPSILON));
  }
  expect(curveBiquads(points, 7, 48_000)).toEqual(before);
});
