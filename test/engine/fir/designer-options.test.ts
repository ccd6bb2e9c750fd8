import { describe, expect, it } from 'vitest';
import * as engine from '../../../engine/index.js';

const fs = 1000;
const SOUND = {
  designWindowed: { fs, order: 8, response: 'highpass', cutoffs: [90], window: 'hann' },
  designArbitrary: { fs, order: 8, frequencies: [0, 500], levels: [-40, 0], window: 'hann' },
  designLeastSquares: {
    fs,
    order: 8,
    edges: [0, 100, 200, 500],
    gains: [0, 0, 1, 1],
    weights: [1, 2],
  },
  designKaiser: { fs, response: 'lowpass', edges: [90, 200], attenuation: 40 },
  designSavitzkyGolay: { order: 8, degree: 2, derivative: 1 },
  designGaussian: { order: 8, alpha: 2 },
  designRaisedCosine: { fs, order: 8, symbolRate: 250, rolloff: 0.5, root: true },
};

const refusal = (field) => expect.objectContaining({ name: 'DesignError', field });

describe.each(Object.entries(SOUND))('%s', (name, options) => {
  it('refuses NaN in any option', () => {
    for (const [key, value] of Object.entries(options)) {
      for (const bad of Array.isArray(value) ? [NaN, value.with(0, NaN)] : [NaN]) {
        expect(() => engine[name]({ ...options, [key]: bad })).toThrow(refusal(key));
      }
    }
  });

  it('refuses an unknown option, and no options', () => {
    expect(() => engine[name]({ ...options, taps: 9 })).toThrow(refusal('taps'));
    expect(() => engine[name](null)).toThrow(refusal('options'));
  });
});

it('suggests the option that was meant', () => {
  expect(() => engine.designSavitzkyGolay({ order: 8, degree: 2, deriv: 1 })).toThrow(
    'mean derivative?',
  );
  expect(() => engine.designGaussian({ order: 8, alhpa: 2 })).toThrow('mean alpha?');
});

it.each(['designWindowed', 'designArbitrary', 'designLeastSquares'])(
  '%s refuses an odd order with gain at fs/2',
  (name) => expect(() => engine[name]({ ...SOUND[name], order: 9 })).toThrow(refusal('order')),
);

it('allows an odd order that stops fs/2', () => {
  const arbitrary = { ...SOUND.designArbitrary, order: 9, levels: [0, -40] };
  const leastSquares = { ...SOUND.designLeastSquares, order: 9, gains: [1, 1, 0, 0] };
  expect(engine.designArbitrary(arbitrary)[0].b).toHaveLength(10);
  expect(engine.designLeastSquares(leastSquares)[0].b).toHaveLength(10);
});

it('refuses sections that toMinimumPhase cannot read', () => {
  expect(() => engine.toMinimumPhase([{ b: [1, NaN], a: [1] }])).toThrow(refusal('sections[0].b'));
  expect(() => engine.toMinimumPhase([{ b: [1, 2], a: [NaN] }])).toThrow(refusal('sections[0].a'));
  expect(() => engine.toMinimumPhase({ b: [1, 2] })).toThrow(refusal('sections'));
});
