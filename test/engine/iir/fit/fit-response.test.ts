import { describe, expect, it } from 'vitest';
import { fitResponse } from '../../../../engine/index.js';
import { plainDb, plainResponse } from '../../../support/plain-response.js';
import { filterOf } from '../../script/run.js';
import { hasRootsInside, logSpaced, standardDb } from './curves.js';

const fs = 48_000;
const frequencies = logSpaced(20, 20_000, 60);

function pointsOf(section) {
  const responses = frequencies.map((hz) => plainResponse([section], hz / fs));
  return {
    frequencies,
    levels: responses.map(({ db }) => db),
    phases: responses.map(({ angle }) => (angle * 180) / Math.PI),
  };
}

describe('fitResponse', () => {
  it.each(['riaa', 'a'])('is stable on the curve %s', (name) => {
    const levels = frequencies.map((hz) => standardDb(name, hz));
    const phases = frequencies.map(() => 0);
    for (const order of [2, 3, 4, 6, 8, 12]) {
      const [{ a }] = fitResponse({ fs, zeros: order, poles: order, frequencies, levels, phases });
      expect(hasRootsInside(a), `order ${order}`).toBe(true);
    }
  });

  it.each([false, true])('reflects an unstable pole (complex: %s)', (complex) => {
    const points = pointsOf({ b: [1], a: [1, -2] });
    const [{ a }] = fitResponse({ fs, zeros: 1, poles: 1, ...points, complex });
    expect(a).toEqual([1, expect.closeTo(-0.5, 9)]);
  });

  it.each([
    ['order', { order: 2 }],
    ['levels', { levels: frequencies.map(() => NaN) }],
    ['poles', { poles: NaN }],
    ['complex', { complex: NaN }],
  ])('refuses a bad %s', (field, bad) => {
    const options = { fs, zeros: 1, poles: 1, ...pointsOf({ b: [1], a: [1] }), ...bad };
    expect(() => fitResponse(options)).toThrow(expect.objectContaining({ field }));
  });
});

describe('in a script', () => {
  it.each([
    [-2, [expect.stringContaining('poles were moved')]],
    [-0.5, []],
  ])('arbmagphase warns only if it moved a pole (a1 = %d)', (a1, messages) => {
    const { levels, phases } = pointsOf({ b: [1], a: [1, a1] });
    const call = `arbmagphase(0, 1, {${levels}}, {${phases}}, {${frequencies}}, "real")`;
    const { stable, warnings } = filterOf(call, fs);
    expect([stable, warnings.map(({ message }) => message)]).toEqual([true, messages]);
  });

  it('aweight says how far it is from the standard, and weighting follows it', () => {
    expect(filterOf('aweight()', fs).warnings[0].message).toContain('Use weighting("a")');
    const { sections } = filterOf('weighting("a")', 44_100);
    expect(Math.abs(plainDb(sections, 16_000 / 44_100) - standardDb('a', 16_000))).toBeLessThan(
      0.1,
    );
  });
});
