import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { afterAll, expect, it } from 'vitest';
import { fromRoot, projectRoot } from '../../scripts/lib/paths.mjs';
import { openSettled, serveForTest, useBrowser } from '../support/built-pages.js';

/** The limits are alarms for an accident, such as a heavy part that joins the first view. */
const PAGES = {
  chart: {
    markup: `<design-context fs="360" method="elliptic" pass="40" stop="55">
      <freq-response></freq-response>
    </design-context>`,
    imports: ['passband/design-context', 'passband/freq-response'],
    limitBytes: 200_000,
  },
  designer: {
    markup: '<filter-designer></filter-designer>',
    imports: ['passband/filter-designer'],
    limitBytes: 330_000,
  },
};

const site = mkdtempSync(join(tmpdir(), 'passband-size-'));
const writePage = (script: string, name: string) =>
  writeFileSync(
    join(site, 'index.html'),
    `<!doctype html><script type="module" src="${script}"></script>${PAGES[name].markup}`,
  );

useBrowser();
afterAll(() => rmSync(site, { recursive: true, force: true }));

/** Every script that the server hands out until the view has settled, a worker's included. */
async function expectWithinLimit(mounts, name: string, label: string) {
  const scripts = new Set<string>();
  const onRequest = (path: string) => path.endsWith('.js') && scripts.add(path);
  const origin = await serveForTest(mounts, { onRequest });
  const { page, errors } = await openSettled(origin);
  expect(await page.$('>>> path.trace'), 'a curve').not.toBeNull();
  expect(errors).toEqual([]);
  let bytes = 0;
  for (const path of [...scripts])
    bytes += gzipSync(await (await fetch(origin + path)).arrayBuffer()).length;
  console.log(`The ${name} from ${label}: ${bytes} bytes gzipped, in ${scripts.size} scripts`);
  expect(bytes).toBeLessThanOrEqual(PAGES[name].limitBytes);
}

it.each([
  ['chart', 'freq-response.js'],
  ['designer', 'filter-designer.js'],
  ['designer', 'passband.js'],
])('shows the %s from dist/cdn/%s within its limit', async (name, script) => {
  writePage(`cdn/${script}`, name);
  await expectWithinLimit({ '/': site, '/cdn/': fromRoot('dist', 'cdn') }, name, script);
});

it.each(Object.keys(PAGES))('shows the %s built by Vite within its limit', async (name) => {
  rmSync(join(site, 'node_modules'), { recursive: true, force: true });
  mkdirSync(join(site, 'node_modules'));
  symlinkSync(projectRoot, join(site, 'node_modules', 'passband'), 'junction');
  writeFileSync(join(site, 'main.js'), PAGES[name].imports.map((id) => `import '${id}';`).join(''));
  writePage('./main.js', name);
  // Vitest's own setting would select Lit's development build.
  process.env.NODE_ENV = 'production';
  await build({ root: site, configFile: false, logLevel: 'error' });
  await expectWithinLimit({ '/': join(site, 'dist') }, name, 'Vite');
});
