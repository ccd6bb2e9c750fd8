// The whole way through the designer, by mouse and keyboard. It needs GCC for the exported C.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, expect, it } from 'vitest';
import { focusAndListKeys } from '../support/select-keys.js';
import { settleElements } from '../support/settle-elements.js';
import { amplitudeAt, click, drag, fill, named, useDemos } from './visit.js';

const FS_HZ = 360;
const FULL_SCALE = 32_768;
/** Q15 words: a wanted sine at 10 Hz, hum at 60 Hz, and a sine in the stopband. */
const RECORDING = Array.from({ length: 1800 }, (_, n) =>
  Math.round(
    5000 * [10, 60, 150].reduce((sum, hz) => sum + Math.sin((2 * Math.PI * hz * n) / FS_HZ), 0),
  ),
);
const C_MAIN = `#include <stdio.h>
#include "passband_filter.h"
int main(void) {
  passband_filter_state state;
  passband_filter_init(&state);
  for (int x; scanf("%d", &x) == 1;) printf("%d\\n", passband_filter_step(&state, x));
}`;

const visit = useDemos();
const folder = mkdtempSync(join(tmpdir(), 'passband-designer-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function downloaded(ending) {
  const find = () => readdirSync(folder).find((name) => name.endsWith(ending));
  await expect.poll(find, { timeout: 20_000 }).toBeDefined();
  return join(folder, find());
}

function runInC(zip) {
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(zip)))) {
    writeFileSync(join(folder, name), bytes);
  }
  writeFileSync(join(folder, 'main.c'), C_MAIN);
  execFileSync('gcc', ['-o', 'run', 'main.c', 'passband_filter.c'], { cwd: folder });
  const output = execFileSync(join(folder, 'run'), { input: RECORDING.join('\n') });
  return String(output).trim().split('\n').map(Number);
}

it('goes from a specification to C, and gets the identical filter back', async () => {
  const page = await visit('designer.html', { height: 900, downloadPath: folder });
  const pane = (tag) => page.waitForSelector(`filter-designer >>> ${tag}`);
  const filter = () => page.$eval('filter-designer', (one) => one.settled.then(() => one.filter));
  const open = async (tag, path) => {
    const [chooser] = await Promise.all([
      page.waitForFileChooser(),
      click(await pane(tag), 'Open'),
    ]);
    await chooser.accept([path]);
  };
  const eventually = (read) => expect.poll(read, { timeout: 20_000 });

  // Specify.
  await fill(page, 'Band 1 upper edge', 90);
  await fill(page, 'Band 2 lower edge', 130);
  await fill(page, 'Sample rate', '360 Hz');
  await fill(page, 'Band 2 attenuation', 50);
  expect((await filter()).design).toMatchObject({
    fs: FS_HZ,
    h1: { bands: [{ to: 90 }, { from: 130, to: 180, attenuation: 50 }] },
  });

  // Drag.
  await settleElements(page);
  await drag(page, 'filter-designer >>> freq-response >>> .marker', -40);
  const dragged = await filter();
  expect(dragged.design.h1.bands[0].to).toBeGreaterThan(75);
  expect(dragged.design.h1.bands[0].to).toBeLessThan(85);
  expect(dragged.compliance.met).toBe(true);

  // Add a notch.
  const editor = await pane('pz-editor');
  for (const [kind, radius] of [
    ['zero', 1],
    ['pole', 0.95],
  ]) {
    await click(editor, `Add ${kind}`);
    const plane = await (await editor.$('>>> .surface')).boundingBox();
    await page.mouse.click(plane.x + plane.width / 2 + 15, plane.y + plane.height / 2 - 25);
    await fill(editor, 'Radius', radius);
    await fill(editor, 'Frequency', 60);
  }
  expect((await filter()).design.h2).toMatchObject({ zeros: { length: 2 }, poles: { length: 2 } });

  // Re-optimise.
  await click(editor, 'Re-optimise');
  await click(editor, 'As biquads');
  await eventually(async () => (await filter()).design.h2).toBeNull();
  await page.keyboard.press('Escape');

  // Quantise.
  await click(page, 'Arithmetic', 'tab');
  await click(page, 'Q15');
  const quantised = await filter();
  expect(quantised).toMatchObject({ stable: true, order: dragged.order + 2 });
  expect(quantised.fixedPoint.sections).toHaveLength(quantised.sections.length);

  // Run a recording.
  writeFileSync(
    join(folder, 'recording.csv'),
    RECORDING.map((word) => word / FULL_SCALE).join('\n'),
  );
  await click(page, 'Signals', 'tab');
  await open('signal-analyser', join(folder, 'recording.csv'));
  const analyser = await pane('signal-analyser');
  await eventually(() => analyser.evaluate(({ output }) => output?.re.length)).toBe(
    RECORDING.length,
  );
  const output = (await analyser.evaluate((one) => [...one.output.re])).map(
    (y) => y * FULL_SCALE + 0,
  );
  const gainDb = (hz) => 20 * Math.log10(amplitudeAt(output, hz / FS_HZ) / 5000);
  expect(Math.abs(gainDb(10))).toBeLessThan(1);
  expect(gainDb(60)).toBeLessThan(-40);
  expect(gainDb(150)).toBeLessThan(-49);

  // Export C, and run it on the same recording.
  await click(page, 'Export', 'tab');
  const format = await named(await pane('filter-summary'), 'Format', 'combobox');
  for (const key of await format.evaluate(focusAndListKeys, 'c')) await page.keyboard.press(key);
  await named(page, 'passband_filter.c', 'tab');
  await click(await pane('filter-summary'), 'Download');
  expect(runInC(await downloaded('.zip'))).toEqual(output);

  // Save and reload. The page keeps its work.
  const finished = await filter();
  expect(finished.sections).toEqual(quantised.sections);
  await click(await pane('design-toolbar'), 'Save');
  const project = await downloaded('.json');
  await page.reload();
  await settleElements(page);
  expect(await filter()).toEqual(finished);

  // Start afresh, and open the project, and then the exported header.
  for (const path of [project, join(folder, 'passband_filter.h')]) {
    await click(await pane('design-toolbar'), 'New');
    expect((await filter()).design.fs).not.toBe(FS_HZ);
    await open('design-toolbar', path);
    await eventually(async () => (await filter()).design.fs).toBe(FS_HZ);
    expect(await filter()).toEqual(finished);
  }
});
