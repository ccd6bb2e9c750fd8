// The demos run on the built bundle, so `npm run build` comes first.
import { expect, it } from 'vitest';
import { focusAndListKeys } from '../support/select-keys.js';
import { settleElements } from '../support/settle-elements.js';
import { startJob } from './job.js';
import { named, useDemos } from './visit.js';

const visit = useDemos();

const fieldText = async (page, name) =>
  (await named(page, name, 'textbox')).evaluate(({ value }) => value);

/** The level of a cascade, by plain sums. `cycles` is a fraction of fs. */
function levelDb(sections, cycles) {
  const sum = (values, wave) =>
    values.reduce((total, value, n) => total + value * wave(2 * Math.PI * cycles * n), 0);
  const db = (values) => 20 * Math.log10(Math.hypot(sum(values, Math.cos), sum(values, Math.sin)));
  return sections.reduce((total, { b, a }) => total + db(b) - db(a), 0);
}

it('writes a frequency under 1 Hz without a prefix', async () => {
  const job = await startJob(visit);
  await job.click('Presets');
  await job.click('ECG 360 Hz');
  await job.click('Cut-off, stage 1: Baseline wander', 'slider');
  expect(await fieldText(job.page, 'Cut-off')).toBe('0.5 Hz');
  expect(await fieldText(job.page, 'Frequency')).toBe('0.5 Hz');
  for (const selector of ['.stage.selected', '.measured']) {
    const shown = await job.pane(`spec-table >>> ${selector}`);
    expect(await shown.evaluate(({ textContent }) => textContent)).toMatch(/0\.5\sHz/);
  }
});

it('fits a curve through a dragged point', async () => {
  const job = await startJob(visit);
  const { page } = job;
  const filter = () => page.$eval('filter-designer', (one) => one.settled.then(() => one.filter));
  const methods = await named(page, 'Method', 'combobox');
  for (const key of await methods.evaluate(focusAndListKeys, 'curve')) {
    await page.keyboard.press(key);
  }
  await settleElements(page);
  await job.click('Log frequency axis');
  const before = (await filter()).design.h1.points;
  await job.drag('Point 3', 30, -40);

  const { design, sections } = await filter();
  const [hz, db] = design.h1.points[2];
  expect(hz).toBeGreaterThan(1.2 * before[2][0]);
  expect(db).toBeGreaterThan(before[2][1] + 3);
  expect(design.h1.points).toEqual(before.with(2, [hz, db]));
  expect(await fieldText(page, 'Point 3 level')).toBe(`${db} dB`);
  expect(Math.abs(levelDb(sections, hz / design.fs) - db)).toBeLessThan(0.2);
});
