import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { METHOD_TABLES } from '../../support/method-tables.js';

const PAGE = 'docs/methods.md';
const GENERATED = /(<!-- generated table: (\w+) -->\n\n)(?:\|.*\n)+/g;

it('has the tables that the entries give; `vitest -u` writes them', async () => {
  const page = readFileSync(PAGE, 'utf8');
  expect([...page.matchAll(GENERATED)].map((match) => match[2])).toEqual(
    Object.keys(METHOD_TABLES),
  );
  const fresh = page.replace(GENERATED, (_, comment, name) => `${comment}${METHOD_TABLES[name]}\n`);
  const options = { ...(await resolveConfig(PAGE)), parser: 'markdown' };
  await expect(await format(fresh, options)).toMatchFileSnapshot(`../../../${PAGE}`);
});
