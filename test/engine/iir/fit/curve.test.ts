import { describe, expect, it } from 'vitest';
import { changeParameters } from '../../../../engine/editing/specification/parameters.js';
import { createDesign, realize } from '../../../../engine/index.js';
import { handlesOf } from '../../../../engine/methods/handles.js';
import { plainDb } from '../../../support/plain-response.js';
import { hasRootsInside, logSpaced, standardDb } from './curves.js';

const FS = 48_000;
const designOf = (values, fs = FS) => createDesign({ fs, h1: { method: 'curve', ...values } });
const filterOf = (values, fs = FS) => realize(designOf(values, fs));
const sampled = (dbAt, count) => logSpaced(20, 20_000, count).map((hz) => [hz, dbAt(hz)]);

/** The level of an analog bell. */
function bellDb(hz, centre, q, gain) {
  const [x, a] = [hz / centre, 10 ** (gain / 40)];
  return 20 * Math.log10(Math.hypot(1 - x * x, (x * a) / q) / Math.hypot(1 - x * x, x / a / q));
}

const CURVES = {
  riaa: (hz) => standardDb('riaa', hz),
  a: (hz) => standardDb('a', hz),
  shelf: (hz) => 10 * Math.log10((hz ** 2 + 400 ** 2) / (hz ** 2 + 100 ** 2)),
  headphone: (hz) =>
    bellDb(hz, 30, 0.5, 6) +
    bellDb(hz, 200, 1, -3) +
    bellDb(hz, 3000, 2, 5) +
    bellDb(hz, 6000, 4, -7),
};

const largestError = ({ sections }, dbAt) =>
  Math.max(
    ...logSpaced(20, 20_000, 900).map((hz) => Math.abs(plainDb(sections, hz / FS) - dbAt(hz))),
  );

describe('a fit to a curve', () => {
  it.each([
    ['riaa', 'biquads', 3, 31, 0.05],
    ['a', 'biquads', 6, 61, 0.1],
    ['shelf', 'biquads', 1, 61, 0.05],
    ['headphone', 'biquads', 10, 300, 0.1],
    ['headphone', 'biquads', 10, 1000, 0.1],
    ['riaa', 'linear-phase', 1024, 61, 0.3],
    ['shelf', 'linear-phase', 1023, 61, 0.3],
    ['riaa', 'minimum-phase', 1024, 61, 0.3],
    ['a', 'minimum-phase', 2048, 61, 0.6],
  ])('follows %s as %s of order %d from %d points', (name, kind, order, count, tolerance) => {
    const filter = filterOf({ points: sampled(CURVES[name], count), kind, order });
    expect(largestError(filter, CURVES[name])).toBeLessThan(tolerance);
    expect([filter.order, filter.stable, filter.warnings]).toEqual([order, true, []]);
    for (const { b } of filter.sections) {
      if (kind === 'linear-phase') expect(b).toEqual(b.toReversed());
      else expect(hasRootsInside(b)).toBe(true);
    }
  });

  it('joins points on a logarithmic axis, and reports the error between them', () => {
    const filter = filterOf({
      points: [
        [20, 15],
        [20_000, -15],
      ],
      order: 4,
    });
    const line = (hz) => 15 - 10 * Math.log10(hz / 20);
    const errorAt = (hz) => plainDb(filter.sections, hz / FS) - line(hz);
    const rmsAt = (list) => Math.hypot(...list.map(errorAt)) / Math.sqrt(list.length);
    expect(largestError(filter, line)).toBeLessThan(0.2);
    expect(filter.facts.map(({ value }) => value)).toEqual(
      [
        largestError(filter, line),
        rmsAt(logSpaced(20, 20_000, 900)),
        Math.max(Math.abs(errorAt(20)), Math.abs(errorAt(20_000))),
        rmsAt([20, 20_000]),
      ].map((db) => expect.closeTo(db, 3)),
    );
  });

  it('joins a point at 0 Hz on a linear axis', () => {
    const { sections } = filterOf({
      points: [
        [0, 0],
        [24_000, -12],
      ],
    });
    for (const hz of [0, 6000, 12_000, 24_000]) {
      expect(Math.abs(plainDb(sections, hz / FS) + hz / 2000)).toBeLessThan(0.1);
    }
  });

  it('says where a fit is poor, and what to change', () => {
    const [warning] = filterOf({ points: sampled(CURVES.a, 31), order: 2 }).warnings;
    expect(warning.message).toMatch(/dB from the curve at .*Hz\. Raise the order/);
    const flat = [
      [0, 0],
      [24_000, 0],
    ];
    const odd = filterOf({ points: flat, kind: 'linear-phase', order: 63 });
    expect(odd.warnings[0].advice).toMatch(/even order/);
  });

  it.each(['biquads', 'minimum-phase', 'linear-phase'])(
    'makes a stable %s of any points',
    (kind) => {
      const lists = [
        [
          [0, -200],
          [1e-300, 200],
          [24_000, -200],
        ],
        [
          [1000, 0],
          [1000.0000000000001, 60],
        ],
        [
          [23_999.9, 0],
          [24_000, -40],
        ],
        [
          [0, 3],
          [5e-324, 3],
        ],
        [
          [1e-3, 100],
          [2e-3, -100],
          [3e-3, 100],
        ],
        sampled((hz) => 80 * Math.sin(hz), 25),
      ];
      for (const points of lists) {
        for (const order of [1, 2, 9]) {
          const { sections, stable, facts } = filterOf({ points, kind, order });
          const numbers = [
            ...sections.flatMap(({ b, a }) => [...b, ...a]),
            ...facts.map(({ value }) => value),
          ];
          expect([stable, numbers.every(Number.isFinite)], JSON.stringify([points, order])).toEqual(
            [true, true],
          );
        }
      }
    },
  );

  it('keeps the order sensible when the kind changes, and refuses one that is too high', () => {
    const fir = changeParameters(designOf({}), { kind: 'linear-phase' });
    expect(fir.h1.order).toBe(512);
    expect(changeParameters(fir, { kind: 'biquads' }).h1.order).toBe(8);
    expect(() => designOf({ kind: 'biquads', order: 41 })).toThrow(
      expect.objectContaining({ field: 'h1.order' }),
    );
  });

  it('has a handle for each point, which cannot pass its neighbours', () => {
    const handles = handlesOf(
      designOf({
        points: [
          [0, 1],
          [100, 2],
          [1000, 3],
        ],
      }).h1,
      FS,
    );
    expect(handles.map(({ hz, db }) => [hz, db])).toEqual([
      [0, 1],
      [100, 2],
      [1000, 3],
    ]);
    expect(handles[1].atFrequency(5000).points[1]).toEqual([990, 2]);
    expect(handles[1].atFrequency(0).points[1]).toEqual([1, 2]);
    expect(handles[2].atLevel(-4).points[2]).toEqual([1000, -4]);
    expect(handlesOf(designOf({ points: sampled(CURVES.a, 500) }).h1, FS)).toHaveLength(32);
  });
});
