import { expect, it } from 'vitest';
import { restoreH1 } from '../../../engine/editing/restore-h1.js';
import { changeMethod } from '../../../engine/editing/specification/parameters.js';
import { createDesign } from '../../../engine/index.js';
import { methodIds } from '../../../engine/methods/methods.js';

it.each([
  { method: 'butterworth', response: 'highpass', order: 3, cutoff: 0.5 },
  { method: 'window', response: 'bandstop', order: 40, cutoff: [50, 170] },
  ...methodIds().map((method) => ({ method })),
])('gives a valid design on a change from $method to any other method', (h1) => {
  const design = createDesign({ fs: 360, h1 });
  for (const method of methodIds()) {
    expect(createDesign(changeMethod(design, method)).h1.method).toBe(method);
  }
});

it('keeps the response and the cut-off where the next method has them', () => {
  const h1 = { method: 'butterworth', response: 'highpass', order: 2, cutoff: 50 };
  const next = (method) => changeMethod(createDesign({ fs: 1000, h1 }), method).h1;
  expect(next('window')).toMatchObject({ response: 'highpass', cutoff: 50 });
  expect(next('biquad')).toMatchObject({ type: 'highpass', frequency: 50 });
  expect(next('equiripple').bands).toMatchObject([{ to: 40 }, { from: 60 }]);
});

it('takes ClearH1 out of a script, but not out of its comments', () => {
  const h2 = { script: '// ClearH1;\nClearH1;\nMain()', values: {} };
  expect(restoreH1({ ...createDesign(), h2 }).h2.script).toBe('// ClearH1;\nMain()');
});
