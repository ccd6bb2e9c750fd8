import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  changeParameters,
  dragParameters,
} from '../../../engine/editing/specification/parameters.js';
import { createDesign } from '../../../engine/index.js';
import { BUILT_IN_METHODS } from '../../../engine/methods/built-in.js';
import { handlesOf } from '../../../engine/methods/handles.js';
import { filterFor, gainOf, tapsFor } from './fir-taps.js';

const { cases } = JSON.parse(
  readFileSync(new URL('../../fixtures/fir-methods.json', import.meta.url), 'utf8'),
);

const closeTo = (taps) => taps.map((tap) => expect.closeTo(tap, 10));
const edited = (h1, change) =>
  createDesign(changeParameters(createDesign({ fs: 1000, h1 }), change)).h1;

it.each(cases)('gives $h1.method the taps of $source', ({ h1, taps }) => {
  expect(tapsFor(h1)).toEqual(closeTo(taps));
});

it('averages', () => {
  expect(tapsFor({ method: 'moving-average', length: 4 })).toEqual([0.25, 0.25, 0.25, 0.25]);
  expect(tapsFor({ method: 'moving-average', length: 1 })).toEqual([1]);
});

it('gives a raised cosine no interference between symbols, and its root half the power', () => {
  const h1 = { method: 'raised-cosine', order: 64, symbolRate: 250, rolloff: 0.5 };
  const atSymbols = tapsFor(h1).filter((_, n) => n % 4 === 0 && n !== 32);
  expect(atSymbols).toEqual(closeTo(new Array(16).fill(0)));
  expect(gainOf(tapsFor({ ...h1, root: true }), 0.125)).toBeCloseTo(Math.SQRT1_2, 2);
  expect(filterFor({ ...h1, order: 6 }).warnings[0].advice).toMatch('order 32');
});

const FIR_METHODS = Object.keys(BUILT_IN_METHODS).filter(
  (id) => BUILT_IN_METHODS[id].family === 'FIR',
);

it.each(FIR_METHODS)('designs %s from its name alone at any rate', (method) => {
  for (const fs of [1e-3, 360, 48000]) expect(filterFor({ method }, fs).warnings).toEqual([]);
  expect(tapsFor({ method }, 1e9).every(Number.isFinite)).toBe(true);
});

it.each([
  [
    { method: 'window', order: 31, cutoff: 100 },
    { response: 'bandstop' },
    { order: 32, cutoff: [100, 200] },
  ],
  [{ method: 'window', cutoff: 400 }, { response: 'bandpass' }, { cutoff: [200, 400] }],
  [
    { method: 'window', response: 'bandpass', cutoff: [50, 90] },
    { response: 'lowpass' },
    { cutoff: 90 },
  ],
  [{ method: 'window', window: 'kaiser', beta: 3 }, { window: 'hann' }, { window: 'hann' }],
  [
    { method: 'savitzky-golay', degree: 4, derivative: 3 },
    { length: 3 },
    { degree: 2, derivative: 2 },
  ],
  [{ method: 'savitzky-golay', length: 5 }, { degree: 5 }, { length: 7 }],
  [{ method: 'savitzky-golay', length: 5 }, { derivative: 6 }, { length: 7, degree: 6 }],
  [{ method: 'savitzky-golay', derivative: 2 }, { degree: 1 }, { derivative: 1 }],
])('brings the rest of %j along with %j', (h1, change, expected) => {
  expect(edited(h1, change)).toMatchObject(expected);
});

it.each([
  [{ method: 'window', response: 'highpass', order: 31 }, 'order'],
  [{ method: 'window', response: 'bandpass', cutoff: 100 }, 'cutoff'],
  [{ method: 'window', cutoff: [100, 200] }, 'cutoff'],
  [{ method: 'window', window: 'hann', beta: 5 }, 'beta'],
  [{ method: 'savitzky-golay', length: 5, degree: 5 }, 'degree'],
  [{ method: 'savitzky-golay', degree: 1, derivative: 2 }, 'derivative'],
])('refuses %j', (h1, field) => {
  expect(() => filterFor(h1)).toThrow(expect.objectContaining({ field: `h1.${field}` }));
});

it.each([
  [{ method: 'moving-average' }, Math.SQRT1_2],
  [{ method: 'gaussian', order: 60 }, Math.SQRT1_2],
  [{ method: 'raised-cosine', order: 200 }, 0.5],
  [{ method: 'window', order: 200 }, 0.5],
])('puts the cut-off of %j where its handle is dragged', (h1, gain) => {
  const design = createDesign({ fs: 1000, h1 });
  const [handle] = handlesOf(design.h1, 1000);
  expect(gainOf(tapsFor(dragParameters(design, handle.atFrequency(20)).h1), 0.02)).toBeCloseTo(
    gain,
    1,
  );
});

describe('a window that is too short', () => {
  it.each([
    ['highpass', 0.5, 0],
    ['lowpass', 249.5, 250],
    ['lowpass', 1, 4],
    ['highpass', 249, 246],
    ['bandstop', [49, 51], 50],
    ['bandpass', [49, 51], 53],
    ['bandpass', [0.5, 40], 0],
  ])(
    'warns for a %s at %j Hz, and names an order that stops %d Hz',
    (response, cutoff, stopped) => {
      const h1 = { method: 'window', response, order: 100, cutoff };
      const [{ code, advice }] = filterFor(h1, 500).warnings;
      expect(code).toBe('window-too-short');
      const better = filterFor({ ...h1, order: Number(/order (\d+)/.exec(advice)[1]) }, 500);
      expect(better.warnings).toEqual([]);
      expect(gainOf(better.sections[0].b, stopped / 500)).toBeLessThan(0.011);
    },
  );

  it('says when no order would do', () => {
    const [{ advice }] = filterFor(
      { method: 'window', response: 'highpass', cutoff: 1 },
      48000,
    ).warnings;
    expect(advice).toMatch('Even order 4096');
  });

  it.each(['rectangular', 'hann', 'hamming', 'blackman', 'kaiser', 'chebyshev', 'flat-top'])(
    'is not reported of sound %s filters',
    (window) => {
      const shapes = { lowpass: 100, highpass: 100, bandpass: [100, 300], bandstop: [100, 300] };
      for (const [response, cutoff] of Object.entries(shapes)) {
        for (const order of [40, 62, 100]) {
          expect(filterFor({ method: 'window', response, cutoff, order, window }).warnings).toEqual(
            [],
          );
        }
      }
    },
  );
});
