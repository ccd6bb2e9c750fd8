import { describe, expect, it } from 'vitest';
import { createDesign, realize } from '../../../../engine/index.js';
import { plainDb } from '../../../support/plain-response.js';
import { hasRootsInside, logSpaced, standardDb } from './curves.js';

const filterOf = (curve, fs) => realize(createDesign({ fs, h1: { method: 'weighting', curve } }));

describe.each(['a', 'c', 'riaa'])('the weighting %s', (curve) => {
  it.each([500, 2000, 8000, 16_000, 32_000, 44_100, 48_000, 88_200, 96_000, 192_000])(
    'is within 0.1 dB of its standard at %d Hz, and reports its error',
    (fs) => {
      const { sections, facts, warnings, stable } = filterOf(curve, fs);
      const errors = logSpaced(20, Math.min(20_000, 0.46 * fs), 700).map((hz) =>
        Math.abs(plainDb(sections, hz / fs) - standardDb(curve, hz)),
      );
      expect(Math.max(...errors)).toBeLessThan(0.1);
      // The closed forms have rounded corners, which is worth a few thousandths of a dB.
      expect(Math.abs(facts[0].value - Math.max(...errors))).toBeLessThan(0.005);
      expect([stable, warnings]).toEqual([true, []]);
      expect(sections.length).toBeLessThanOrEqual(3);
    },
  );

  it('is 0 dB at 1 kHz, and has no zero outside the unit circle', () => {
    const { sections } = filterOf(curve, 44_100);
    expect(plainDb(sections, 1000 / 44_100)).toBeCloseTo(0, 9);
    for (const { b } of sections) {
      expect(hasRootsInside(b.map((value, k) => value * 0.9999 ** k))).toBe(true);
    }
  });

  it('refuses a sample rate outside its stated range', () => {
    expect(() => filterOf(curve, 0.5)).toThrow(/Set a sample rate from 1 Hz/);
  });
});
