import { describe, expect, it } from 'vitest';
import { changeParameters } from '../../../engine/editing/specification/parameters.js';
import {
  bilinearTransform,
  createDesign,
  designBessel,
  frequencyResponse,
  realize,
} from '../../../engine/index.js';
import { handlesOf } from '../../../engine/methods/handles.js';

const fs = 1000;
const designOf = (h1) => createDesign({ fs, h1 });
const filterOf = (h1) => realize(designOf(h1));
const codesOf = (h1) => filterOf(h1).warnings.map(({ code }) => code);
const refusalOf = (field) => expect.objectContaining({ name: 'DesignError', field });

it.each([
  [
    { method: 'butterworth', cutoff: 10, order: 3 },
    { response: 'bandpass' },
    { order: 4, cutoff: [10, 20] },
  ],
  [
    { method: 'bessel', response: 'bandpass', cutoff: [10, 20] },
    { response: 'lowpass' },
    { cutoff: 20 },
  ],
  [{ method: 'notch', harmonics: 9 }, { frequency: 100 }, { harmonics: 4 }],
  [{ method: 'fractional-delay' }, { delay: 10.3 }, { order: 10 }],
])('adjusts %j to %j', (h1, edit, expected) => {
  expect(createDesign(changeParameters(designOf(h1), edit)).h1).toMatchObject(expected);
});

it.each([
  [{ method: 'butterworth', response: 'bandpass', cutoff: 10 }, 'h1.cutoff'],
  [{ method: 'butterworth', cutoff: 1e-12 }, 'h1.cutoff'],
  [{ method: 'linkwitz-riley', order: 3 }, 'h1.order'],
  [{ method: 'elliptic', cutoff: 10, ripple: 3, attenuation: 2 }, 'h1.attenuation'],
  [{ method: 'notch', frequency: 50, harmonics: 10 }, 'h1.harmonics'],
  [{ method: 'fractional-delay', delay: 0.5, order: 3 }, 'h1.order'],
  [{ method: 'analog', denominator: [0] }, 'h1.denominator'],
])('refuses %j', (h1, field) => {
  expect(() => filterOf(h1)).toThrow(refusalOf(field));
});

it.each([
  [{ method: 'chebyshev1', order: 8, cutoff: 3e-5 }, 'round-off'],
  [{ method: 'notch', bandwidth: 40, harmonics: 2 }, 'notches-overlap'],
  [{ method: 'fractional-delay', kind: 'lagrange', delay: 0.5, order: 7 }, 'delay-off-centre'],
  [{ method: 'analog', denominator: [1, -1] }, 'analog-unstable'],
  [{ method: 'analog', denominator: [1, 100, 1e8], transform: 'matched-z' }, 'aliased-root'],
])('warns of %j', (h1, code) => {
  expect(codesOf(h1)).toContain(code);
});

it.each([
  [{ method: 'notch', frequency: 400, bandwidth: 30 }, -3.0103],
  [{ method: 'biquad', frequency: 300, q: 2, gain: 8 }, 4],
])('has the width handle of %j on the edge of its band', (h1, db) => {
  const { hz, atFrequency } = handlesOf(designOf(h1).h1, fs)[1];
  expect(frequencyResponse(filterOf(h1), [hz]).magnitudeDb[0]).toBeCloseTo(db, 4);
  expect(h1).toMatchObject(atFrequency(hz));
});

describe('a fractional delay', () => {
  it.each([
    [0.4, 1],
    [3, 3],
    [3.3, 3],
    [19.6, 20],
    [60.2, 60],
    [99.7, 100],
  ])('of %d by Thiran at order %i is all-pass', (delay, order) => {
    const filter = filterOf({ method: 'fractional-delay', delay, order });
    const { magnitudeDb, groupDelay } = frequencyResponse(filter, [0.01, 400]);
    expect(groupDelay[0]).toBeCloseTo(delay, 6);
    expect(magnitudeDb[1]).toBeCloseTo(0, 9);
  });

  it('has the taps of cubic interpolation', () => {
    const { sections } = filterOf({ method: 'fractional-delay', kind: 'lagrange', delay: 1.5 });
    expect(sections[0].b).toEqual([-1, 9, 9, -1].map((tap) => expect.closeTo(tap / 16, 14)));
  });
});

it('refuses NaN and unknown options in the designer functions', () => {
  const options = { fs, order: 2, response: 'lowpass', cutoffs: [10] };
  const circuit = { numerator: [1], denominator: [1, 1] };
  expect(() => designBessel({ ...options, norm: 'phase' })).toThrow(refusalOf('norm'));
  expect(() => designBessel({ ...options, cutoffs: [NaN] })).toThrow(refusalOf('cutoffs'));
  expect(() => bilinearTransform(circuit, { fs, warp: 10 })).toThrow(refusalOf('warp'));
  expect(() => bilinearTransform(circuit, { fs, prewarp: NaN })).toThrow(refusalOf('prewarp'));
});
