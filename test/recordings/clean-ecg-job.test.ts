// Runs the built bundle, so `npm run build` comes first.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { startJob } from '../demos/job.js';
import { amplitudeAt, useDemos } from '../demos/visit.js';

const FS_HZ = 360;

const samples = process.env.PASSBAND_SAMPLES;
if (!samples) throw new Error('Set PASSBAND_SAMPLES to the folder with ecg-360hz.csv.');
const recording = join(samples, 'ecg-360hz.csv');

const visit = useDemos();
const downloadPath = mkdtempSync(join(tmpdir(), 'passband-ecg-'));
afterAll(() => rmSync(downloadPath, { recursive: true, force: true }));

function readColumn(path, column) {
  const rows = readFileSync(path, 'utf8').trim().split('\n').slice(1);
  return rows.map((row) => Number(row.split(',')[column]));
}

/** The shift of the output, within half a second, at which it is most like the input. */
function lagOf(input, output) {
  const lags = Array.from({ length: FS_HZ + 1 }, (_, k) => k - FS_HZ / 2);
  const sums = lags.map((lag) => input.reduce((sum, x, n) => sum + x * (output[n + lag] ?? 0), 0));
  return lags[sums.indexOf(Math.max(...sums))];
}

/** The largest amplitude within 0.05 Hz of a frequency, since the mains drifts a little. */
function peakDb(signal, hz) {
  const near = Array.from({ length: 11 }, (_, k) => hz + (k - 5) / 100);
  return 20 * Math.log10(Math.max(...near.map((one) => amplitudeAt(signal, one / FS_HZ))));
}

it('takes wander and hum out of an ECG without delay, and saves it, within 12 steps', async () => {
  const job = await startJob(visit, { downloadPath });
  await job.click('Presets');
  await job.click('ECG 360 Hz');
  await job.click('Signals', 'tab');
  const analyser = await job.pane('signal-analyser');
  await job.open(analyser, recording);
  await job.click('Zero phase (no delay)', 'checkbox');
  await job.click('Save', 'button', analyser);
  await job.click('Save the whole signal as CSV');
  expect(job.steps()).toBeLessThanOrEqual(12);

  const savedName = () => readdirSync(downloadPath).find((name) => name.endsWith('.csv'));
  await expect.poll(savedName, { timeout: 20_000 }).toBeDefined();
  const input = readColumn(recording, 1);
  const output = readColumn(join(downloadPath, savedName()), 2);
  const dropDb = (hz) => peakDb(input, hz) - peakDb(output, hz);
  expect(output).toHaveLength(input.length);
  expect(lagOf(input, output)).toBe(0);
  expect(dropDb(60), 'hum').toBeGreaterThan(40);
  expect(dropDb(120), 'harmonic').toBeGreaterThan(40);
  expect(dropDb(0.1), 'wander').toBeGreaterThan(30);
  expect(Math.abs(dropDb(10)), 'heartbeat').toBeLessThan(0.1);
});
