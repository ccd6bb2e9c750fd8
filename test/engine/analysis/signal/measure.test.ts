import { describe, expect, it } from 'vitest';
import { savitzkyGolaySteps } from '../../../../engine/analysis/signal/savitzky-golay.js';
import { measureSignal } from '../../../../engine/index.js';
import { runSteps } from '../../../../engine/math/run-steps.js';
import { chirp, everyNth, expectClose, scipy, tabulate } from '../../../support/signals.js';

const FS = 1000;
const HZ = 12.3;
const angle = (n) => (2 * Math.PI * HZ * n) / FS;
const sine = tabulate(1000, (n) => Math.sin(angle(n)));
const noisy = sine.map((value, n) => value + 0.1 * Math.sin(n * n * 0.37));
const times = (marks) => marks.map(({ time }) => time);
/** A sine peaks a quarter of a period after it starts. */
const peakTimes = tabulate(12, (k) => (k + 0.25) / HZ);

it.each(scipy.savitzkyGolay)(
  "takes SciPy's Savitzky-Golay derivative $order, $fit, $length",
  (fit) => {
    expectClose(
      everyNth(runSteps(savitzkyGolaySteps(chirp, fit)).slice(0, 100), 10),
      fit.values,
      1e-10,
    );
  },
);

it('differentiates a polynomial exactly at the highest degree and length', () => {
  const values = tabulate(501, (n) => (n / 500) ** 10);
  const [slope] = runSteps(savitzkyGolaySteps(values, { order: 1, fit: 10, length: 501 }));
  expect(slope / ((10 * 0.5 ** 9) / 500)).toBeCloseTo(1, 10);
});

describe('measurements', () => {
  it('finds the extremes', () => {
    expect(measureSignal([0, 3, -2, 1], 10)).toMatchObject({
      min: { time: 0.2, value: -2 },
      max: { time: 0.1, value: 3 },
      range: 5,
    });
  });

  it('counts a flat top once, at its middle, and not a step on the way up', () => {
    const values = [0, 1, 1, 2, 2, 2, 0, 0, 2, 2, 2, 2, 0];
    const { peaks, troughs, period } = measureSignal(values, 1, { method: 'differences' });
    expect([times(peaks), times(troughs), period]).toEqual([[4, 9.5], [6.5], 5.5]);
  });

  it('finds the peaks of a noisy sine once each', () => {
    const options = { method: 'savitzky-golay', length: 31, hysteresis: 0.3 };
    const { peaks, frequency } = measureSignal(noisy, FS, options);
    expectClose(times(peaks), peakTimes, 2 / FS);
    expect(frequency).toBeCloseTo(HZ, 1);
  });

  it('needs the hysteresis to count the crossings of a noisy sine', () => {
    const crossings = (hysteresis) =>
      measureSignal(noisy, FS, { method: 'zero-crossings', hysteresis }).crossings;
    expectClose(
      times(crossings(0.3)),
      tabulate(24, (k) => (k + 1) / 2 / HZ),
      2 / FS,
    );
    expect(crossings(0).length).toBeGreaterThan(24);
  });

  it.each([
    ['differences', 0.01],
    ['savitzky-golay', 1e-4],
    ['zero-crossings', 1e-4],
    ['phase-slope', 1e-4],
  ])('gives the frequency of a sine by %s', (method, tolerance) => {
    const { frequency, period } = measureSignal(sine, FS, { method });
    expectClose([frequency, 1 / period], [HZ, HZ], tolerance);
  });

  it('gives a negative frequency by the phase slope of a complex signal', () => {
    const im = tabulate(1000, (n) => Math.cos(angle(n)));
    expect(measureSignal({ re: sine, im }, FS, { method: 'phase-slope' }).frequency).toBeCloseTo(
      -HZ,
      9,
    );
  });

  it.each(['differences', 'savitzky-golay', 'zero-crossings', 'phase-slope'])(
    'finds no period by %s in a constant or in one sample',
    (method) => {
      for (const values of [new Array(200).fill(0.3), [1]]) {
        const { peaks, frequency } = measureSignal(values, FS, { method });
        expect([peaks, frequency]).toEqual([[], undefined]);
      }
    },
  );

  it('refuses a fit that its window cannot hold', () => {
    expect(() => measureSignal(sine, FS, { fit: 5, length: 5 })).toThrow('a fit below the length');
  });
});
