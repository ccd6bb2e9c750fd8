// The built files behind every released import. test/released checks the same names in the sources.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import released from '../released/released.json' with { type: 'json' };
import { openSettled, useBrowser } from '../support/built-pages.js';
import { script, siteWith } from './site.js';

/** Node resolves a package's own name through the `exports` of its package.json. */
const { resolve } = createRequire(import.meta.url);
const entries = Object.entries(released.entries);
const scripts = ['passband', ...Object.keys(released.elements)].map((name) => [
  `passband/dist/cdn/${name}.js`,
  released.entries[name === 'passband' ? name : `passband/${name}`],
]);

useBrowser();

it.each([...entries, ...scripts])(
  'builds %s with its released exports',
  async (entry, { values }) => {
    const module = await import(pathToFileURL(resolve(entry)).href);
    expect(values.filter((name) => module[name] === undefined)).toEqual([]);
  },
);

it.each(entries)('builds the declarations of %s', (entry) =>
  expect(existsSync(resolve(entry).replace(/\.js$/, '.d.ts'))).toBe(true),
);

it.each(released.files)('offers passband/%s', (file) =>
  expect(existsSync(resolve(`passband/${file}`))).toBe(true),
);

it.each(Object.keys(released.elements))(
  'makes <%s> and <design-context> work from the one script of that tag',
  async (tag) => {
    const markup = `<design-context fs="360"><${tag}></${tag}></design-context>`;
    const { page, errors } = await openSettled(await siteWith(script(`/cdn/${tag}.js`) + markup));
    expect(await page.$eval('design-context', ({ filter }) => filter.design.fs)).toBe(360);
    expect(errors).toEqual([]);
  },
);
