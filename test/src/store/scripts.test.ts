import { expect, it } from 'vitest';
import { DesignStore } from '../../../src/store/design-store.js';

const script = 'interface k = {1, 9, 1, 2}; Num = 1; Den = 1; Gain = k;';
const withValue = (k) => ({ h1: null, h2: { script, values: { k } } });

it('follows the slider of a quick script at once', () => {
  const store = new DesignStore();
  store.edit(withValue(4));
  expect(store.filter.sections).toEqual([{ b: [4], a: [1] }]);

  store.edit(withValue(5));
  expect([store.snapshot.pending, store.filter.sections[0].b]).toEqual([false, [5]]);
  expect(store.edit({ h2: { script: '\n  x = ;' } })).toBe(false);
  expect(store.error).toMatchObject({ field: 'h2.script', line: 2, column: 7 });
});

it('does not wait for an H1 that the script clears', () => {
  const store = new DesignStore();
  store.edit({ h1: { method: 'equiripple' }, h2: { script: `ClearH1; ${script}` } });
  expect([store.snapshot.pending, store.filter.order]).toEqual([false, 0]);
});
