// The demos run on the built bundle, so `npm run build` comes first.
import { expect, it } from 'vitest';
import { startJob } from './job.js';
import { useDemos } from './visit.js';

const FS_HZ = 48_000;
const DRAGS = [
  { name: 'Frequency and gain, stage 1: Bass', dx: 40, dy: -15 },
  { name: 'Frequency and gain, stage 2: Middle', dx: 60, dy: 20 },
  { name: 'Frequency and gain, stage 3: Treble', dx: -50, dy: 30 },
];

const visit = useDemos();

/** The rows [b, a] of a biquad of Robert Bristow-Johnson's Audio EQ Cookbook, divided by a0. */
function cookbook({ type, frequency, q, gain }) {
  const A = 10 ** (gain / 40);
  const w = (2 * Math.PI * frequency) / FS_HZ;
  const [cos, alpha] = [Math.cos(w), Math.sin(w) / (2 * q)];
  const peak = (level) => [1 + alpha * level, -2 * cos, 1 - alpha * level];
  // The two shelves differ only in signs, and so do a shelf's numerator and denominator.
  const side = type === 'lowshelf' ? 1 : -1;
  const shelf = (sign) => [
    A + 1 - sign * side * (A - 1) * cos + 2 * Math.sqrt(A) * alpha,
    2 * (sign * side * (A - 1) - (A + 1) * cos),
    A + 1 - sign * side * (A - 1) * cos - 2 * Math.sqrt(A) * alpha,
  ];
  const [b, a] =
    type === 'peaking' ? [peak(A), peak(1 / A)] : [shelf(1).map((one) => A * one), shelf(-1)];
  return b.map((one, k) => [one / a[0], a[k] / a[0]]);
}

/** Runs in the page, and puts a meter on whatever is connected to the loudspeakers. */
function meterLoudspeakers() {
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      const meter = connect.call(this, new AnalyserNode(this.context));
      const samples = new Float32Array(meter.fftSize);
      globalThis.loudspeakerPeak = () => {
        meter.getFloatTimeDomainData(samples);
        return Math.max(...samples);
      };
    }
    return connect.call(this, target, ...rest);
  };
}

it('drags a three-band EQ on a log axis, plays it and copies it, within 12 steps', async () => {
  const job = await startJob(visit, { before: meterLoudspeakers });
  const { page } = job;
  const stages = () => page.$eval('filter-designer', ({ design }) => design.h1.stages);
  await job.click('Presets');
  await job.click('Three-band EQ 48 kHz');
  await job.click('Log frequency axis');

  // On a log axis from 20 Hz to fs/2, a pixel is the same ratio of frequencies everywhere.
  const plot = await (await job.pane('freq-response >>> .border')).boundingBox();
  const ratioPerPixel = (FS_HZ / 2 / 20) ** (1 / plot.width);
  const before = await stages();
  for (const { name, dx, dy } of DRAGS) await job.drag(name, dx, dy);
  const dragged = await stages();
  DRAGS.forEach(({ dx, dy }, k) => {
    const expectedHz = before[k].frequency * ratioPerPixel ** dx;
    expect(Math.abs(dragged[k].frequency / expectedHz - 1)).toBeLessThan(0.01);
    expect(Math.sign(dragged[k].gain - before[k].gain)).toBe(-Math.sign(dy));
  });

  await job.click('Signals', 'tab');
  await job.click('Listen');
  const peak = () => page.evaluate(() => globalThis.loudspeakerPeak?.() ?? 0);
  await expect.poll(peak, { timeout: 20_000 }).toBeGreaterThan(0.01);

  await job.click('Export', 'tab');
  await job.click('Copy');
  expect(job.steps()).toBeLessThanOrEqual(12);

  await page.browserContext().overridePermissions(new URL(page.url()).origin, ['clipboard-read']);
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  const rows = [...copied.matchAll(/^[012] +(\S+) +(\S+)$/gm)].map(([, b, a]) => [+b, +a]);
  const expected = dragged.flatMap(cookbook);
  expect(rows).toEqual(expected.map((row) => row.map((one) => expect.closeTo(one, 12))));
});
