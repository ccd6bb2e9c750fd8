import { describe, expect, it } from 'vitest';
import { sampleCurve } from '../../../../engine/analysis/response/curve.js';
import { phaseFunction } from '../../../../engine/analysis/response/quantities.js';
import { Cascade } from '../../../../engine/response/cascade.js';
import { plainDb } from '../../../support/plain-response.js';
import { build, specify } from '../../../support/specifications.js';

const pair = (radius, cycles) => [1, -2 * radius * Math.cos(2 * Math.PI * cycles), radius ** 2];
function magnitude(sections, view) {
  const cascade = new Cascade(sections);
  const whole = { from: 0, to: 0.5, log: false, columns: 100, ...view };
  return sampleCurve(cascade, (at) => cascade.magnitudeDb(at), 1, whole, -320);
}

describe('sampleCurve', () => {
  it.each([false, true])('shows a peak and a notch far narrower than a column (log: %s)', (log) => {
    const { x, y } = magnitude(
      [
        { b: pair(1 - 1e-7, 0.123_456), a: pair(1 - 1e-9, 0.123_456) },
        { b: pair(1 - 1e-10, 0.345_678), a: pair(1 - 1e-7, 0.345_678) },
      ],
      { from: 1e-4, log },
    );
    expect(Math.max(...y)).toBeCloseTo(40, 2);
    expect(Math.min(...y)).toBeCloseTo(-60, 2);
    expect(x.length).toBeLessThanOrEqual(303);
    expect([...x]).toEqual([...x].sort((p, q) => p - q));
    expect([x[0], x.at(-1)]).toEqual([1e-4, 0.5]);
  });

  it('keeps the peak of every lobe and narrow resonance in a rough curve', () => {
    const boxcar = { b: new Array(61).fill(1 / 61), a: [1] };
    const { x, y } = magnitude([boxcar], { isRough: true });
    for (let k = 1; k < 30; k++) {
      const lobe = Array.from({ length: 999 }, (_, i) => (k + (i + 1) / 1000) / 61);
      const drawn = y.filter((_, i) => x[i] > k / 61 && x[i] < (k + 1) / 61);
      const peak = Math.max(...lobe.map((at) => plainDb([boxcar], at)));
      expect(peak - Math.max(...drawn), `lobe ${k}`).toBeLessThan(0.2);
    }
    const resonance = { b: pair(1 - 1e-7, 0.123_456), a: pair(1 - 1e-9, 0.123_456) };
    expect(Math.max(...magnitude([resonance], { isRough: true }).y)).toBeCloseTo(40, 1);
  });

  it('follows every null of a long FIR', () => {
    const sections = [{ b: new Array(61).fill(1 / 61), a: [1] }];
    const { x, y } = magnitude(sections);
    for (let k = 1; k <= 30; k++) {
      const near = y.filter((_, i) => Math.abs(x[i] - k / 61) < 1e-6);
      expect(Math.min(...near), `null ${k}`).toBeLessThan(-150);
    }
    x.forEach((at, i) => y[i] > -100 && expect(y[i]).toBeCloseTo(plainDb(sections, at), 6));
  });

  // Closed form: |1 − (r·z⁻¹)^61| has 30 notches of depth 1 − r^61 between 0 and fs/2.
  it.each([
    [-20, 1],
    [-90, 1],
    [-140, 1],
    [-50, 2],
  ])('finds notches of %d dB, %d times over, at their true depth', (db, times) => {
    const comb = { b: [1, ...new Array(60).fill(0), 10 ** (db / 20) - 1], a: [1] };
    const { x, y } = magnitude(new Array(times).fill(comb));
    for (let k = 1; k <= 30; k++) {
      const near = y.filter((_, i) => Math.abs(x[i] - k / 61) < 0.004);
      expect(Math.abs(Math.min(...near) - times * db), `notch ${k}`).toBeLessThan(0.02);
    }
  });
});

describe('phaseFunction', () => {
  const filter = build(
    specify('equiripple', 'bandpass', [0.1, 0.15, 0.3, 0.35], 1, 50, { order: 40 }),
  );
  const phase = (unwrap) => phaseFunction(new Cascade(filter.sections), unwrap, filter.design);
  const frequencies = Array.from({ length: 49 }, (_, i) => (i + 1) / 100);
  const excess = (unwrap) => frequencies.map((at) => Math.round(phase(unwrap)(at) + 360 * at * 20));

  it('is a straight line for a linear-phase filter at the 180° threshold', () => {
    expect(new Set(excess('180').map(Math.abs))).toEqual(new Set([0]));
  });

  it('keeps the jumps at the 360° threshold, and wraps on request', () => {
    expect(new Set(excess('360').map(Math.abs))).toEqual(new Set([0, 180]));
    expect(phase('none')(0.21)).toBeCloseTo(-72, 9);
  });
});
