import { describe, expect, it } from 'vitest';
import {
  changeParameterMethod,
  changeToBands,
} from '../../../engine/editing/specification/parameters.js';
import { createDesign, frequencyResponse, realize } from '../../../engine/index.js';

const fs = 1000;
const HZ = Array.from({ length: 250 }, (_, k) => 0.37 + 2 * k);
const FAMILIES = ['butterworth', 'chebyshev1', 'chebyshev2', 'elliptic'];
const CUTOFFS = { lowpass: 10, highpass: 333, bandpass: [48, 52], bandstop: [20, 310] };
const CASES = FAMILIES.flatMap((method) =>
  Object.keys(CUTOFFS).map((response) => [method, response]),
);

const toBands = (design) => createDesign(changeToBands(design, design.h1.method));
const toCutoff = (design) => createDesign(changeParameterMethod(design, design.h1.method));

/** How much the second filter's level lies above the first one's: the least and the most. */
function differenceDb(...designs) {
  const [first, second] = designs.map((one) => frequencyResponse(realize(one), HZ).magnitudeDb);
  const differences = second.map((db, k) => db - first[k]);
  return [Math.min(...differences), Math.max(...differences)];
}

function expectSameResponse(...designs) {
  expect(Math.max(...differenceDb(...designs).map(Math.abs))).toBeLessThan(1e-6);
}

describe.each(CASES)('a %s %s', (method, response) => {
  const cutoff = CUTOFFS[response];
  const step = [cutoff].flat().length;

  it.each([1, 2, 5, 12])('of prototype order %i gets bands that it meets, and comes back', (n) => {
    const design = createDesign({ fs, h1: { method, response, order: n * step, cutoff } });
    const banded = toBands(design);
    expectSameResponse(design, banded);
    expect(realize(banded).compliance.met).toBe(true);
    expect(toCutoff(banded).h1).toEqual(design.h1);
  });

  it.each(['auto', 2, 24])('from bands at order %s keeps its response', (order) => {
    const design = createDesign({ fs, h1: { method, response, order } });
    const switched = toCutoff(design);
    expect(switched.h1).not.toHaveProperty('bands');
    expectSameResponse(design, switched);
  });

  it('that spends its slack keeps its shape, and rises to peak at 0 dB', () => {
    const design = createDesign({ fs, h1: { method, response, spendSlack: true } });
    const [least, most] = differenceDb(design, toCutoff(design));
    expect(most - least).toBeLessThan(1e-6);
    expect(most).toBeLessThan(0.25);
  });
});

it('invents round bands', () => {
  const design = createDesign({ fs, h1: { method: 'butterworth', order: 2, cutoff: 10 } });
  expect(toBands(design).h1.bands).toEqual([
    { from: 0, to: 10, ripple: expect.closeTo(3.0103, 6) },
    { from: 100, to: 500, attenuation: 40 },
  ]);
});

it('keeps the shape of a bandstop that is centred on its stopband, without its gain', () => {
  const bands = [
    { from: 0, to: 20, ripple: 1, gain: 6 },
    { from: 100, to: 120, attenuation: 50 },
    { from: 140, to: 500, ripple: 1, gain: 6 },
  ];
  const design = createDesign({ fs, h1: { method: 'elliptic', bands } });
  for (const db of differenceDb(design, toCutoff(design))) expect(db).toBeCloseTo(-6, 6);
});

it('gives the highest order for bands that no order meets', () => {
  const bands = [
    { from: 0, to: 100, ripple: 1 },
    { from: 100.1, to: 500, attenuation: 80 },
  ];
  expect(toCutoff(createDesign({ fs, h1: { method: 'butterworth', bands } })).h1.order).toBe(100);
});
