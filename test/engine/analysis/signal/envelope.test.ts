import fc from 'fast-check';
import { expect, it } from 'vitest';
import { envelopeSteps } from '../../../../engine/analysis/signal/envelope.js';
import { runSteps } from '../../../../engine/math/run-steps.js';
import { tabulate } from '../../../support/signals.js';

it('gives the extremes that a plain search gives, passing over NaN', () => {
  const values = tabulate(9001, (n) => (n % 97 === 0 ? NaN : Math.sin(n * n * 0.37) * n));
  const envelope = runSteps(envelopeSteps(values));
  const index = fc.integer({ min: 0, max: 9100 });
  fc.assert(
    fc.property(index, index, (start, end) => {
      const part = values.subarray(start, end).filter((value) => !Number.isNaN(value));
      expect(envelope.extremes(start, end)).toEqual([Math.min(...part), Math.max(...part)]);
    }),
    { seed: 6, numRuns: 300 },
  );
});

it.each([0, 1, 54_321, 99_999])('shows a lone spike at sample %i of a crowded view', (at) => {
  const envelope = runSteps(envelopeSteps(tabulate(100_000, (n) => (n === at ? 7 : 0))));
  const { x, y } = envelope.curve(0, 99_999, 333);
  expect(y.length).toBeLessThan(700);
  expect(Math.abs(x[y.indexOf(7)] - at)).toBeLessThan(100_000 / 333);
});

it('shows the samples themselves once they have room', () => {
  const { x, y } = runSteps(envelopeSteps(tabulate(100, (n) => -n))).curve(10.5, 12.5, 300);
  expect([[...x], [...y]]).toEqual([
    [10, 11, 12, 13],
    [-10, -11, -12, -13],
  ]);
});
