import { describe, expect, it } from 'vitest';
import {
  createDesign,
  frequencyResponse,
  realize,
  reoptimise,
  zerosAndPoles,
} from '../../../engine/index.js';

const repeated = (count, re, im = 0) => Array.from({ length: count }, () => ({ re, im }));
const twenty = { method: 'roots', zeros: repeated(20, -0.9), poles: [], gain: 1 };
const build = (design) => realize(createDesign({ fs: 360, ...design }));
const offOrigin = (roots) => roots.filter(({ re, im }) => re !== 0 || im !== 0);

/** Of Π(1 − zero·z⁻¹) with its zeros inside the unit circle, in degrees. At fs = 360, Hz are degrees. */
function phaseOf(zeros, hz) {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((hz * Math.PI) / 180));
  const angles = zeros.map(({ re, im }) =>
    Math.atan2(re * sin - im * cos, 1 - re * cos - im * sin),
  );
  return (angles.reduce((sum, angle) => sum + angle) * 180) / Math.PI;
}

describe.each([
  ['the filter itself', (filter) => filter],
  ['a structured clone', (filter) => structuredClone(filter)],
  ['a JSON copy', (filter) => JSON.parse(JSON.stringify(filter))],
])('%s', (_, copy) => {
  const lockedGain = { frequency: 0, level: -3 };
  const fixed = { arithmetic: 'fixed' };
  const complex = repeated(12, -0.6, 0.6);

  it.each([
    ['H1', { h1: twenty }, twenty.zeros, 0],
    ['H1 as one section', { h1: twenty, implementation: { biquads: false } }, twenty.zeros, 0],
    ['H2', { h1: null, h2: twenty }, twenty.zeros, 0],
    ['a locked gain', { h1: twenty, lockedGain }, twenty.zeros, 0],
    ['H2 in fixed point', { h1: null, h2: twenty, implementation: fixed }, twenty.zeros, 0],
    ['a delay', { h1: { ...twenty, delay: 3 } }, twenty.zeros, 3],
    ['complex zeros', { h1: { ...twenty, zeros: complex } }, complex, 0],
  ])('has the given zeros and their phase, with %s', (_, design, zeros, delay) => {
    const filter = copy(build(design));
    expect(offOrigin(zerosAndPoles(filter).zeros)).toEqual(zeros);
    const [phase] = frequencyResponse(filter, [60]).phase;
    expect(phase).toBeCloseTo(phaseOf(zeros, 60) - 60 * delay, 6);
    for (const section of filter.sections) {
      expect(Object.keys(section)).toEqual(zeros === complex ? ['b', 'a', 'bIm'] : ['b', 'a']);
    }
  });

  it.each([
    ['coefficients', (b) => ({ h1: { method: 'coefficients', sections: [{ b, a: [1] }] } })],
    ['a script', (b) => ({ h1: null, h2: { script: `Num = {${b}}; Den = 1; Gain = 1;` } })],
  ])('keeps the repeated zero of %s when a locked gain rounds them', (_, designOf) => {
    // (1 + z⁻¹/2)⁶, which doubles hold exactly.
    const b = [1, 6, 15, 20, 15, 6, 1].map((binomial, k) => binomial / 2 ** k);
    const { zeros } = zerosAndPoles(copy(build({ ...designOf(b), lockedGain })));
    expect(zeros).toHaveLength(6);
    for (const { re, im } of zeros) expect(Math.hypot(re + 0.5, im)).toBeLessThan(1e-12);
  });

  it('re-optimises to the given zeros', () => {
    const { design } = copy(build({ h1: null, h2: twenty }));
    expect(reoptimise(design).h1.zeros).toEqual(twenty.zeros);
  });
});

it('answers for the coefficients that a copy has now, after they were changed in place', () => {
  const filter = JSON.parse(JSON.stringify(build({ h1: twenty })));
  expect(frequencyResponse(filter, [0]).magnitudeDb[0]).toBeCloseTo(400 * Math.log10(1.9), 9);
  filter.sections[0].b.splice(0, Infinity, 1, -0.5);
  expect(frequencyResponse(filter, [0]).magnitudeDb[0]).toBeCloseTo(20 * Math.log10(0.5), 9);
  expect(zerosAndPoles(filter).zeros).toEqual([{ re: 0.5, im: 0 }]);
});

it('gives the same roots again after a caller has changed those that it was given', () => {
  const filter = build({ h1: { method: 'coefficients', sections: [{ b: [1, -0.5], a: [1] }] } });
  zerosAndPoles(filter).zeros[0].re = 7;
  expect(zerosAndPoles(filter).zeros).toEqual([{ re: 0.5, im: 0 }]);
});
