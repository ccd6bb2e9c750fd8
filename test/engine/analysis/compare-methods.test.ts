import { describe, expect, it } from 'vitest';
import { compareMethod } from '../../../engine/analysis/compare-methods.js';
import { specify } from '../../support/specifications.js';

const compare = ({ fs, h1 }) => compareMethod({ design: { fs, h1 } });
const EDGES = { lowpass: [40, 55], bandpass: [45, 60, 90, 110] };

describe('compareMethod', () => {
  // SciPy 1.10: buttord and its kin, then the largest group_delay of the sections at 20,001 points
  // of the passband. Multiplies are 5 a biquad and 3 a first-order section.
  it.each([
    ['butterworth', 'lowpass', 23, 58, 45.3751575],
    ['chebyshev1', 'lowpass', 10, 25, 66.7347789],
    ['chebyshev2', 'lowpass', 10, 25, 19.4943337],
    ['elliptic', 'lowpass', 6, 15, 34.0839487],
    ['butterworth', 'bandpass', 20, 50, 43.240653],
    ['chebyshev1', 'bandpass', 12, 30, 66.0419545],
    ['chebyshev2', 'bandpass', 12, 30, 23.0981048],
    ['elliptic', 'bandpass', 10, 25, 54.8500357],
  ])('%s %s costs what it does in SciPy', (method, response, order, multiplies, delay) => {
    const trial = specify(method, response, EDGES[response], 0.5, 60, { fs: 360, order: 2 });
    expect(compare(trial)).toEqual({ order, multiplies, delay: expect.closeTo(delay, 4) });
  });

  it('gives an FIR a multiply a tap and a delay of half its order', () => {
    // The first case of fir-minimum-order.json.
    const trial = specify('equiripple', 'lowpass', [16459.9, 20473.7], 1, 60, { fs: 192_000 });
    const { order, multiplies, delay } = compare(trial);
    expect(order).toBeLessThanOrEqual(100);
    expect(order).toBeGreaterThan(96);
    expect([multiplies, delay]).toEqual([order + 1, order / 2]);
  });

  it('says why a method cannot be built', () => {
    const steep = (method) => compare(specify(method, 'lowpass', [0.1, 0.10001], 0.1, 100));
    expect(steep('butterworth').problem).toMatch(/limit is 100/);
    expect(steep('equiripple').problem).toMatch(/above 4096/);
    expect(steep('elliptic').order).toBeLessThan(100);
  });
});
