import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createDesign, realize, simulate } from '../../engine/index.js';
import { runSteps } from '../../engine/math/run-steps.js';
import { signalDelaySteps } from '../../engine/signals/signal-delay.js';

const folder = process.env.PASSBAND_SAMPLES;
if (!folder) throw new Error('Set PASSBAND_SAMPLES to the folder with ecg-360hz.csv.');
const rows = readFileSync(join(folder, 'ecg-360hz.csv'), 'utf8').trim().split('\n').slice(1);
const data = Float64Array.from(rows, (row) => Number(row.split(',')[1]));

/** The lag at which the slopes of input and output correlate best. */
function bestLag(output) {
  const slope = (values, n) => values[n] - values[n - 1];
  const sums = Array.from({ length: 100 }, (_, lag) => {
    let sum = 0;
    for (let n = 1; n < data.length - 100; n++) sum += slope(data, n) * slope(output, n + lag);
    return sum;
  });
  return sums.indexOf(Math.max(...sums));
}

const BANDS = [
  { from: 0, to: 0.2, attenuation: 40 },
  { from: 0.7, to: 180, ripple: 0.5 },
];

it.each([
  { response: 'highpass', order: 2, cutoff: 0.7 },
  { response: 'highpass', order: 4, cutoff: 0.7 },
  { response: 'highpass', bands: BANDS },
  { response: 'lowpass', order: 8, cutoff: 40 },
  { response: 'bandpass', order: 8, cutoff: [0.7, 40] },
])('aligns the ECG to within 2 samples through %j', (h1) => {
  const design = createDesign({ fs: 360, h1: { method: 'butterworth', ...h1 }, analyser: {} });
  const filter = realize(design);
  const { input, output } = simulate(filter, { data });
  const delay = runSteps(signalDelaySteps(filter, design.analyser.chain, input, false));
  expect(Math.abs(delay - bestLag(output.re))).toBeLessThan(2);
});
