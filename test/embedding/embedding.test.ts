// Ways in which pages hold the built kit. Scaled parents, hidden tabs, scrolling and late `for`
// targets are tested on the sources, and other origins and servers in test/package.
import { expect, it } from 'vitest';
import { elementTags } from '../../scripts/build/entries.mjs';
import { openSettled, useBrowser } from '../support/built-pages.js';
import { settleElements } from '../support/settle-elements.js';
import { countWhatIsHeld } from './instruments.js';
import { script, siteWith, ticksOf } from './site.js';

const PATIENTLY = { timeout: 40_000 };
const KIT = script('/cdn/passband.js');
const CHART = '<freq-response></freq-response>';
const inContext = (content, more = '') =>
  `<design-context fs="360" pass="40" stop="55" ${more}>${content}</design-context>`;
// With fs = 360 Hz the axis ends at 180 Hz; the default design's is in kHz.
const AXIS_TO_180 = /^0 .* 1[5-8]0$/;

useBrowser();

it('keeps the first definitions when the bundle is loaded twice', async () => {
  const { page, errors } = await openSettled(await siteWith(KIT + inContext(CHART)));
  const isFirst = await page.evaluate(`(async () => {
    const [first, second] = [await import('/cdn/passband.js'), await import('/again/passband.js')];
    return [first, second].map(({ FreqResponse }) => customElements.get('freq-response') === FreqResponse);
  })()`);
  expect(isFirst).toEqual([true, false]);
  expect(await ticksOf(page)).toMatch(AXIS_TO_180);
  expect(errors).toEqual([]);
});

it('lets elements of two copies share one design', async () => {
  const markup = script('/again/freq-response.js') + KIT + inContext(CHART);
  const { page, errors } = await openSettled(await siteWith(markup));
  expect(await ticksOf(page)).toMatch(AXIS_TO_180);
  expect(errors).toEqual([]);
});

it('has a script for every tag, which defines <design-context> too', async () => {
  const tags = elementTags().filter((tag) => !/^(design-context|filter-designer)$/.test(tag));
  const scripts = tags.map((tag) => script(`/cdn/${tag}.js`)).join('');
  const markup = scripts + inContext(tags.map((tag) => `<${tag}></${tag}>`).join(''));
  const { page, errors } = await openSettled(await siteWith(markup));
  expect(await page.$$('>>> [part=placeholder][role=status]')).toEqual([]);
  expect(await ticksOf(page)).toMatch(AXIS_TO_180);
  expect(errors).toEqual([]);
});

it.each(['freq-response.js', 'passband.js'])(
  'zooms from the first gesture with %s',
  async (file) => {
    const { page, errors } = await openSettled(await siteWith(script(`/cdn/${file}`) + CHART));
    const seen = [await ticksOf(page)];
    const expectNewView = async () => {
      await expect.poll(() => ticksOf(page), PATIENTLY).not.toBe(seen.at(-1));
      seen.push(await ticksOf(page));
    };
    await page.keyboard.down('Control');
    await page.mouse.move(900, 120);
    await page.mouse.wheel({ deltaY: -100 });
    await page.keyboard.up('Control');
    await expectNewView();
    await page.mouse.down();
    await page.mouse.move(1200, 120, { steps: 3 });
    await page.mouse.up();
    await expectNewView();

    const devtools = await page.createCDPSession();
    for (const [type, ...xs] of [
      ['touchStart', 880, 920],
      ['touchMove', 800, 1000],
      ['touchEnd'],
    ]) {
      const touchPoints = xs.map((x, id) => ({ id, x, y: 120 }));
      await devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await expectNewView();
    expect(errors).toEqual([]);
  },
);

it('opens every tab under a strict policy, and holds nothing once it is removed', async () => {
  const markup = `${KIT}<filter-designer method="equiripple" persist></filter-designer>`;
  const { page, errors } = await openSettled(await siteWith(markup), countWhatIsHeld);
  const tabs = await page.$$('filter-designer >>> [role=tab]');
  expect(tabs).toHaveLength(7);
  for (const tab of tabs) {
    await tab.click();
    expect(await settleElements(page)).toEqual({ notUpgraded: [] });
  }
  expect(await page.$('filter-designer >>> .cm-editor'), 'the code editor').not.toBeNull();
  await page.$eval('filter-designer >>> signal-analyser', (analyser) => analyser.play());
  expect(errors).toEqual([]);

  const held = () => page.evaluate(() => window.held());
  expect(await held()).toContain('beforeprint listener');
  expect(await page.evaluate(() => window.workersStarted)).toBeGreaterThan(0);
  await page.$eval('filter-designer', (designer) => designer.remove());
  // The worker ends after ten idle seconds.
  await expect.poll(held, PATIENTLY).toEqual([]);
  expect(errors).toEqual([]);
});

it('lets a removed designer be collected, though its code editor has measured text', async () => {
  const { page } = await openSettled(await siteWith(`${KIT}<filter-designer></filter-designer>`));
  // A handle from the protocol would hold the designer, so the page is driven from within.
  await page.evaluate(() => {
    window.designer = new WeakRef(document.querySelector('filter-designer'));
    const tabs = window.designer.deref().shadowRoot.querySelectorAll('[role=tab]');
    [...tabs].find((tab) => tab.textContent.trim() === 'Script').click();
  });
  await settleElements(page);
  const hadEditor = await page.evaluate(() => {
    const designer = window.designer.deref();
    const editor = designer.shadowRoot
      .querySelector('filter-script')
      .shadowRoot.querySelector('.cm-editor');
    designer.remove();
    return editor !== null;
  });
  expect(hadEditor).toBe(true);
  const devtools = await page.createCDPSession();
  const isHeld = async () => {
    await devtools.send('HeapProfiler.collectGarbage');
    return page.evaluate(() => window.designer.deref() !== undefined);
  };
  await expect.poll(isHeld, PATIENTLY).toBe(false);
});

it('starts twenty charts as they come near, with one worker for all', async () => {
  const charts = Array.from({ length: 20 }, (_, n) =>
    inContext(CHART, `method="equiripple" attenuation="${40 + n}"`),
  );
  const { page, errors } = await openSettled(
    await siteWith(KIT + charts.join('')),
    countWhatIsHeld,
  );
  const drawn = () =>
    page.$$eval('freq-response', (all) =>
      all.map((chart) => chart.shadowRoot.querySelector('path.trace') !== null),
    );
  const atFirst = await drawn();
  expect([atFirst[0], ...atFirst.slice(10)]).toEqual([true, ...Array(10).fill(false)]);
  await page.$eval('design-context:last-of-type freq-response', (chart) => chart.scrollIntoView());
  await expect.poll(async () => (await drawn())[19], PATIENTLY).toBe(true);
  expect(await page.evaluate(() => window.workersStarted)).toBe(1);
  expect(errors).toEqual([]);
});
