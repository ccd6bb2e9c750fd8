import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { elementTags } from '../../scripts/build/entries.mjs';
import { fromRoot, projectRoot } from '../../scripts/lib/paths.mjs';
import { openSettled, serveForTest, STRICT_POLICY, useBrowser } from '../support/built-pages.js';
import { expectSound, expectWorkbooksRead } from './analyser-checks.js';
import { gitSnapshot, installInto, packTarball, run } from './install.js';

// Closed form: a Butterworth filter loses exactly its ripple at the passband edge. The files in
// ./consumer ask for 3 dB at 40 Hz, which is nine samples a period at 360 Hz.
const EDGE_GAIN_DB = -3;
const PERIOD_SAMPLES = 9;
const REACT = ['react@19', 'react-dom@19'];

const scratch = mkdtempSync(join(tmpdir(), 'passband-package-'));
const tool = (name: string) => fromRoot('node_modules', '.bin', name);
const sources = {};

useBrowser();

beforeAll(async () => {
  sources.tarball = await packTarball(scratch);
  sources.git = await gitSnapshot(scratch);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it('passes publint', () => run(projectRoot, tool('publint'), '--strict', sources.tarball));

it('passes attw', () => run(projectRoot, tool('attw'), '--profile', 'esm-only', sources.tarball));

describe.each(['tarball', 'git'])('installed from %s', (kind) => {
  const app = join(scratch, kind);
  const bundle = join(app, 'node_modules', 'passband', 'dist', 'cdn');
  const node = (...parameters: string[]) => run(app, process.execPath, ...parameters);
  const countExports = (entry: string) =>
    node(
      '--input-type=module',
      '-e',
      `console.log(Object.keys(await import('${entry}')).length + '')`,
    );

  beforeAll(async () => {
    await installInto(app, sources[kind], ...(kind === 'git' ? [] : REACT));
    const tone = Array.from({ length: 3600 }, (_, n) =>
      Math.sin((2 * Math.PI * n) / PERIOD_SAMPLES),
    );
    writeFileSync(join(app, 'edge-tone.csv'), ['volts', ...tone].join('\n'));
  });

  async function openAndFilter(url: string) {
    const { page, errors } = await openSettled(url);
    const output = await page.$eval('signal-analyser', (analyser) => [...analyser.output.re]);
    const settled = output.slice(-10 * PERIOD_SAMPLES);
    const meanSquare = settled.reduce((sum, sample) => sum + sample ** 2, 0) / settled.length;
    expect(10 * Math.log10(2 * meanSquare)).toBeCloseTo(EDGE_GAIN_DB, 6);
    // The gain starts at a quarter, and the tone comes out at 0.7.
    await expectSound(page, 0.15);

    // An equiripple design leaves the main thread. A worker that fails to load is closed.
    const result = await page.$eval('design-context', async (context) => {
      context.setAttribute('method', 'equiripple');
      await context.settled;
      return [context.filter.sections[0].a, context.filter.compliance.met];
    });
    expect(result).toEqual([[1], true]);
    expect(page.workers()).toHaveLength(1);
    await expectWorkbooksRead(page);
    expect(errors).toEqual([]);
  }

  it.each([
    '',
    '/context',
    '/engine',
    '/dist/cdn/passband.js',
    '/dist/cdn/freq-response.js',
    ...elementTags().map((tag) => `/${tag}`),
  ])('imports passband%s in Node', async (entry) =>
    expect(Number(await countExports(`passband${entry}`))).toBeGreaterThan(0),
  );

  it.each(['shared', 'chart', 'engine/filter/realize.js', 'dist/engine/index.js'])(
    'keeps passband/%s private',
    (path) => expect(countExports(`passband/${path}`)).rejects.toThrow(/NOT_EXPORTED|NOT_FOUND/),
  );

  it('designs and runs a filter in Node', async () => {
    expect(Number(await node('edge-gain.mjs'))).toBeCloseTo(EDGE_GAIN_DB, 6);
  });

  // Each is compiled alone, since two of them add stages to the types.
  it.each(['typed.mts', 'all-stages.mts', 'released.mts'])(
    'has types that a strict project accepts: %s',
    (file) => run(app, tool('tsc'), '--strict', '--noEmit', '--module', 'nodenext', file),
  );

  it('designs and runs a filter in a page with a strict Content-Security-Policy', async () => {
    const mounts = { '/': app, '/passband/': bundle };
    await openAndFilter(await serveForTest(mounts, { headers: STRICT_POLICY }));
  });

  // The two installs hold the same build, so one is enough for the slower checks.
  if (kind === 'git') return;

  it('describes every element in its manifest', () => {
    const { modules } = JSON.parse(
      readFileSync(join(bundle, '..', 'custom-elements.json'), 'utf8'),
    );
    const elements = modules.flatMap((module) => module.declarations).filter((one) => one.tagName);
    const attributesOf = (tag) =>
      elements.find(({ tagName }) => tagName === tag).attributes.map(({ name }) => name);
    expect(elements.map(({ tagName }) => tagName).sort()).toEqual(elementTags().sort());
    expect(attributesOf('filter-designer')).toEqual(
      expect.arrayContaining(['fs', 'formats', ...attributesOf('design-context')]),
    );
  });

  it('takes properties, fires events and uses its worker in a React 19 app', async () => {
    await run(join(app, 'react'), 'env', 'NODE_ENV=production', tool('vite'), 'build', '.');
    const mounts = { '/': join(app, 'react', 'dist') };
    const { page, errors } = await openSettled(
      await serveForTest(mounts, { headers: STRICT_POLICY }),
    );
    expect(await page.$eval('design-context', ({ filter }) => filter.design.fs)).toBe(360);
    await page.click('#fir');
    const shown = () => page.$eval('output', (output) => output.textContent);
    await expect.poll(shown, { timeout: 60_000 }).toBe('equiripple true');
    expect(await page.$eval('freq-response', (chart) => chart.twoSided)).toBe(true);
    expect(page.workers()).toHaveLength(1);
    expect(errors).toEqual([]);
  });

  it('designs and runs a filter in a page that Vite builds', async () => {
    const markup = readFileSync(join(app, 'index.html'), 'utf8');
    const site = join(app, 'site');
    mkdirSync(site);
    writeFileSync(join(site, 'main.js'), "import 'passband';");
    writeFileSync(join(site, 'index.html'), markup.replace('/passband/passband.js', './main.js'));
    await run(site, tool('vite'), 'build', '.');
    const mounts = { '/': join(site, 'dist'), '/edge-tone.csv': join(app, 'edge-tone.csv') };
    await openAndFilter(await serveForTest(mounts, { headers: STRICT_POLICY }));
  });

  it('designs and runs a filter with the bundle on another origin', async () => {
    const cdn = await serveForTest(
      { '/': bundle },
      { headers: { 'access-control-allow-origin': '*' } },
    );
    const markup = readFileSync(join(app, 'index.html'), 'utf8');
    writeFileSync(join(app, 'cdn.html'), markup.replace('"/passband/', `"${cdn}/`));
    await openAndFilter(`${await serveForTest({ '/': app })}/cdn.html`);
  });
});
