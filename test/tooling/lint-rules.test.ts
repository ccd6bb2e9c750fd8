import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();

async function problems(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId, messageId }) =>
    ruleId === 'passband/import-direction' ? messageId : ruleId,
  );
}

it.each([
  ['engine/math/a.ts', "import '../../src/store.js';", 'direction'],
  ['engine/index.ts', "export * from '../components/index.js';", 'direction'],
  ['src/a.ts', "export { a } from '../components/a/a.js';", 'direction'],
  ['src/worker/a.ts', "await import('../../components/index.js');", 'direction'],
  ['components/a/a.ts', "import '../../test/support/input.js';", 'direction'],
  ['stories/a.stories.ts', "import '../components/index.js';", 'direction'],
  ['engine/math/a.ts', "export type { A } from '../design/types.js';", 'layer'],
  ['engine/math/a.ts', "export type A = import('../design/types.js').A;", 'layer'],
  ['engine/iir/deep/a.ts', "import '../../fir/a.js';", 'layer'],
  ['engine/codegen/a.ts', "import '../index.js';", 'layer'],
  ['components/a/a.ts', "import '../../engine/iir/a.js';", 'innerFile'],
  ['src/a.ts', "export type { A } from '../engine/design/types.js';", 'innerFile'],
  ['engine/codegen/a.ts', "import '../entries/design.js';", 'layer'],
  ['engine/misc/a.ts', "import '../math/a.js';", 'unlisted'],
  ['engine/math/a.ts', "import 'node:fs';", 'nodeApi'],
  ['src/a.ts', "import 'path';", 'nodeApi'],
  ['engine/math/a.ts', "import 'lit/decorators.js';", 'domPackage'],
  ['engine/math/a.ts', "import '@lit/context';", 'domPackage'],
  ['engine/math/a.ts', "import 'passband/context';", 'ownPackage'],
  ['src/a.ts', 'export function a() {}', '@typescript-eslint/explicit-function-return-type'],
  ['src/a.ts', "eval('1');", 'no-eval'],
  ['components/a/a.ts', 'export const a = html`<${tag}></p>`;', 'lit/binding-positions'],
  ['components/a/a.ts', "customElements.define('chart', A);", 'wc/no-invalid-element-name'],
  ['test/a.test.ts', 'const unused = 1;', '@typescript-eslint/no-unused-vars'],
  ['scripts/a.mjs', 'document.close();', 'no-undef'],
])('refuses in %s: %s', async (path, code, problem) => {
  expect(await problems(path, code)).toContain(problem);
});

it.each([
  [
    'components/a/a.ts',
    "import '../../src/a.js'; import '../../engine/entries/a.js'; import 'lit';",
  ],
  ['engine/filter/a.ts', "import '../iir/a.js'; import './deep/b.js'; import 'valibot';"],
  ['engine/index.ts', "export * from './codegen/a.js';"],
  ['stories/a.stories.ts', "import 'passband/spec-table';"],
  ['test/a.test.ts', "import 'node:fs'; export function a() {}"],
])('allows in %s: %s', async (path, code) => {
  expect(await problems(path, code)).toEqual([]);
});
