import { expect, it } from 'vitest';
import { measureSignal } from '../../../../engine/index.js';
import { tabulate } from '../../../support/signals.js';

const FS = 2000;
const sine = (hz, n) => Math.sin((2 * Math.PI * hz * n) / FS + 0.3);
const noise = (n) => Math.sin(n * n * 0.37);
const burst = (cycles, every) => (n) => (n % every < 40 * cycles ? 1 : 0);
const measure = (values, method = 'zero-crossings') => measureSignal(values, FS, { method });

const SMOOTH = {
  'modulated by 95% at 2 Hz': (n) => 1 + 0.95 * sine(2, n),
  'modulated by 95% at 5 Hz': (n) => 1 + 0.95 * sine(5, n),
  decaying: (n) => 2 * Math.exp(-n / 400),
  growing: (n) => 2 * Math.exp((n - 4000) / 400),
};
const ENVELOPES = {
  ...SMOOTH,
  'modulated by 100%': (n) => 1 + sine(3, n),
  'in bursts of 10 cycles': burst(10, 1130),
  'in bursts of 3 cycles': burst(3, 517),
};

it.each(Object.keys(SMOOTH))('finds every crossing of a carrier %s', (name) => {
  const { crossings } = measure(tabulate(4000, (n) => SMOOTH[name](n) * sine(50, n)));
  // There is one every 10 ms. The end of the signal cuts off the lobe after the last.
  expect(crossings.filter(({ time }) => time < 1.995)).toHaveLength(199);
});

it.each(Object.keys(ENVELOPES))(
  'reads 50 Hz from a carrier %s, with noise or an offset',
  (name) => {
    for (const added of [() => 0, (n) => 0.04 * noise(n), () => 0.07]) {
      const values = tabulate(4000, (n) => ENVELOPES[name](n) * sine(50, n) + added(n));
      expect(Math.abs(measure(values).frequency - 50)).toBeLessThan(0.5);
    }
  },
);

it('reads a deeply modulated carrier by its peaks too', () => {
  const values = tabulate(4000, (n) => (1 + 0.95 * sine(2, n)) * sine(50, n));
  expect(Math.abs(measure(values, 'differences').frequency - 50)).toBeLessThan(0.5);
});

it('finds no crossings in the noise after a burst', () => {
  const values = tabulate(4000, (n) => burst(10, 4000)(n) * sine(50, n) + 0.05 * noise(n));
  expect(measure(values).crossings.filter(({ time }) => time > 0.21)).toEqual([]);
});

it('keeps the slow cycles of a sweep in the mean', () => {
  // Its phase is n² / 40,000 turns, so half turn k is at sample √(20,000·k), for k from 1 to 49.
  const at = (k) => Math.sqrt(20_000 * k);
  const expected = (FS * 47) / (at(49) - at(1) + at(48) - at(2));
  const values = tabulate(1000, (n) => Math.sin((2 * Math.PI * n * n) / 40_000));
  expect(measure(values).frequency).toBeCloseTo(expected, 2);
});
