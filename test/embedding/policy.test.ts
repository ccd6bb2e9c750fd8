import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, expect, it } from 'vitest';
import { projectRoot } from '../../scripts/lib/paths.mjs';
import { openSettled, serveForTest, useBrowser } from '../support/built-pages.js';

const PROGRAM = `
  import { createDesign, createProcessor, realize } from 'passband/engine';
  window.filterAll = (designs, length) => {
    const input = Float64Array.from({ length }, (_, n) => Math.sin(0.37 * n * n));
    return designs.map((design) => createProcessor(realize(createDesign(design))).process(input).join());
  };`;
const DESIGNS = [
  { h1: { method: 'butterworth', order: 8 } },
  { h1: { method: 'butterworth', order: 8 }, implementation: { arithmetic: 'fixed' } },
  {
    h1: {
      method: 'coefficients',
      sections: [{ b: Array.from({ length: 499 }, (_, k) => 1 / (k + 1)) }],
    },
  },
];

const site = mkdtempSync(join(tmpdir(), 'passband-policy-'));
useBrowser();
afterAll(() => rmSync(site, { recursive: true, force: true }));

function countAttempts() {
  window.attempts = { made: 0, allowed: 0 };
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct(Module, given) {
      window.attempts.made++;
      const module = new Module(...given);
      window.attempts.allowed++;
      return module;
    },
  });
}

async function filterUnder(policy) {
  const headers = { 'content-security-policy': policy };
  const origin = await serveForTest({ '/': join(site, 'dist') }, { headers });
  const { page, errors } = await openSettled(origin, countAttempts);
  await page.evaluate((designs) => window.filterAll(designs, 1000), DESIGNS);
  expect(await page.evaluate(() => window.attempts.made), 'for short blocks').toBe(0);
  const outputs = await page.evaluate((designs) => window.filterAll(designs, 10_000), DESIGNS);
  expect(errors).toEqual([]);
  return { outputs, attempts: await page.evaluate(() => window.attempts) };
}

it('filters to the same bits whether or not the policy allows WebAssembly', async () => {
  mkdirSync(join(site, 'node_modules'));
  symlinkSync(projectRoot, join(site, 'node_modules', 'passband'), 'junction');
  writeFileSync(join(site, 'main.js'), PROGRAM);
  writeFileSync(join(site, 'index.html'), '<script type="module" src="./main.js"></script>');
  await build({ root: site, configFile: false, logLevel: 'error' });

  const allowed = await filterUnder("script-src 'self' 'wasm-unsafe-eval'");
  const forbidden = await filterUnder("script-src 'self'");
  expect(allowed.attempts).toEqual({ made: 1, allowed: 1 });
  expect(forbidden.attempts).toEqual({ made: 1, allowed: 0 });
  expect(forbidden.outputs).toEqual(allowed.outputs);
});
