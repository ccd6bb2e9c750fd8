import { expect, it } from 'vitest';
import { DesignStore } from '../../../src/store/design-store.js';

const fir = { h1: { method: 'equiripple' } };
const h2 = { method: 'roots', zeros: [{ re: 0.5, im: 0 }], poles: [], gain: 1 };

async function storeWithFir() {
  const store = new DesignStore(fir);
  await store.settled;
  return store;
}

it.each([
  ['H2', { h2 }],
  ['the all-pass', { allpass: { enabled: true, sections: [{ frequency: 50, radius: 0.5 }] } }],
  ['the arithmetic', { implementation: { arithmetic: 'single' } }],
])('does not design an FIR again when %s is edited', async (_, change) => {
  const store = await storeWithFir();
  const [taps] = store.filter.sections;
  store.edit((design) => ({ ...design, ...change }));
  expect([store.error, store.snapshot.pending]).toEqual([undefined, false]);
  expect((store.filter.ideal ?? store.filter.stages).h1[0]).toBe(taps);
});

it('has the FIR again after undo, however many stages were built since', async () => {
  const store = await storeWithFir();
  store.beginGesture();
  for (let k = 1; k <= 40; k++) store.edit({ h2: { script: `Num = 1; Den = 1; Gain = ${k};` } });
  store.undo();
  store.edit((design) => ({ ...design, h2 }));
  expect([store.design.h1.method, store.snapshot.pending]).toEqual(['equiripple', false]);
});

it('shares nothing between stores', async () => {
  await storeWithFir();
  const other = new DesignStore(fir);
  expect(other.snapshot.pending).toBe(true);
  await other.settled;
});
