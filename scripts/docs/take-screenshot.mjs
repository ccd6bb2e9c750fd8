// Takes the pictures of the README and the manual from the built designer.
import { launchBrowser } from '../lib/browser.mjs';
import { fromRoot } from '../lib/paths.mjs';
import { serve } from '../lib/serve.mjs';

const ATTRIBUTES = { fs: '360', method: 'elliptic', pass: '40', stop: '55' };
const CHAIN = {
  fs: 360,
  h1: {
    method: 'chain',
    stages: [
      { method: 'butterworth', response: 'highpass', order: 2, cutoff: 0.5, name: 'Baseline' },
      { method: 'notch', frequency: 60, bandwidth: 2, harmonics: 2, name: 'Hum' },
      { method: 'butterworth', order: 4, cutoff: 100 },
    ],
  },
};

const server = await serve({ '/demo/': fromRoot('demo'), '/dist/': fromRoot('dist') });
const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1400, height: 760 });
  await page.goto(`${server.origin}/demo/designer.html`);
  const designer = await page.waitForSelector('filter-designer:defined');
  await designer.evaluate((element, attributes) => {
    for (const entry of Object.entries(attributes)) element.setAttribute(...entry);
  }, ATTRIBUTES);
  await page.locator('::-p-aria(Signals[role="tab"])').click();
  const analyser = await page.waitForSelector('filter-designer >>> signal-analyser:defined');
  await analyser.evaluate(
    (element) => Object.assign(element, { src: 'synthetic-ecg.csv' }).settled,
  );
  await page.mouse.move(0, 0);
  await page.waitForNetworkIdle({ concurrency: 2 });
  const clip = { x: 0, y: 34, width: 1400, height: 726 };
  await page.screenshot({ path: fromRoot('docs', 'screenshot.png'), clip });

  await designer.evaluate((element, design) => (element.design = design), CHAIN);
  await page.locator('::-p-aria(Poles and zeros[role="tab"])').click();
  await page.locator('filter-designer >>> [aria-label^="Frequency, stage 2"]').click();
  await page.mouse.move(0, 0);
  await page.waitForNetworkIdle({ concurrency: 2 });
  await page.screenshot({ path: fromRoot('docs', 'chain.png'), clip });
} finally {
  await Promise.all([browser.close(), server.close()]);
}
