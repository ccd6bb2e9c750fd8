import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Cascade } from '../../../engine/response/cascade.js';
import { plainDb, plainResponse } from '../../support/plain-response.js';
import { chirp } from '../../support/user-filter.js';

const plainPhase = (sections, cycles) => plainResponse(sections, cycles).angle;

const within = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 997 })).map((n) => min + ((max - min) * n) / 997);
const pairAt = (radius) =>
  fc.tuple(radius, within(0.05, 3.1)).map(([r, angle]) => [1, -2 * r * Math.cos(angle), r * r]);
const offCircle = fc.oneof(
  pairAt(within(0.2, 0.9)),
  pairAt(within(1.1, 3)),
  fc.tuple(within(-0.9, 0.9), within(1.1, 3)).map(([p, q]) => [1, -p - q, p * q]),
  fc.constantFrom([1, 2, 1], [1, 0, -1], [1, -1.5, 0.5], [1, 0.5]),
);
const cascadeOf = (zeros) =>
  fc.array(
    fc.tuple(zeros, pairAt(within(0.2, 0.9)), fc.constantFrom(0.01, -3)).map(([b, a, gain]) => ({
      b: b.map((value) => value * gain),
      a,
    })),
    { minLength: 1, maxLength: 8 },
  );
const GRID = Array.from({ length: 999 }, (_, i) => (i + 1) / 2000);

it('unwraps the phase of biquads as small steps along a plain sum do', () => {
  fc.assert(
    fc.property(cascadeOf(offCircle), (sections) => {
      const cascade = new Cascade(sections);
      let expected = cascade.phase(GRID[0]);
      let worst = 0;
      for (const cycles of GRID) {
        const plain = plainPhase(sections, cycles);
        expected = plain + 2 * Math.PI * Math.round((expected - plain) / (2 * Math.PI));
        worst = Math.max(worst, Math.abs(cascade.phase(cycles) - expected));
      }
      expect(worst).toBeLessThan(1e-9);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('gives one phase whichever frequency is asked for first, with zeros on the circle too', () => {
  fc.assert(
    fc.property(cascadeOf(fc.oneof(offCircle, pairAt(fc.constant(1)))), (sections) => {
      const used = new Cascade(sections);
      for (const cycles of [0.31, 0.0123, 0.4987, -0.2, 0.17, 0, 0.5]) {
        for (const name of ['phase', 'continuousPhase']) {
          expect(used[name](cycles)).toBe(new Cascade(sections)[name](cycles));
        }
      }
      expect(Math.cos(used.phase(0.17) - plainPhase(sections, 0.17))).toBeCloseTo(1, 9);
    }),
    { seed: 2, numRuns: 200 },
  );
});

it('keeps to one turn after a look beside a double zero at 0 Hz', () => {
  const b = [-0.22484363429248333, 0.4496872685399979, -0.2248436342475146];
  const cascade = new Cascade([{ b, a: [1, 0, -1] }]);
  cascade.phase(1.2e-9);
  expect(cascade.phase(0.1)).toBeCloseTo(-Math.PI / 2, 6);
});

it.each([49, 64, 257, 1024, 2001])(
  'evaluates %i taps, real or complex, all round the circle',
  (length) => {
    const b = Array.from(chirp(length));
    for (const bIm of [undefined, b.toReversed()]) {
      const cascade = new Cascade([{ b, bIm, a: [1] }]);
      for (const cycles of [0, 0.25, 0.5, -0.5, 1e-9, -1e-9, 0.5 - 1e-9, 0.123_456, -0.376_543]) {
        const expected = 10 ** (plainDb([{ b, bIm, a: [1] }], cycles) / 20);
        expect(10 ** (cascade.magnitudeDb(cycles) / 20), `${cycles}`).toBeCloseTo(expected, 9);
      }
    }
  },
);
