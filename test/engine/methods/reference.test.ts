import { describe, expect, it } from 'vitest';
import { createDesign, frequencyResponse, realize } from '../../../engine/index.js';
import further from '../../fixtures/iir-methods.json';
import reference from '../../fixtures/reference/methods.json';

/** The largest distance in the complex plane between a filter's response and the expected one. */
function largestError(filter, { hz, re, im }) {
  const { magnitudeDb, phase } = frequencyResponse(filter, hz);
  const errors = hz.map((_, k) => {
    const [size, angle] = [10 ** (magnitudeDb[k] / 20), (phase[k] * Math.PI) / 180];
    return Math.hypot(size * Math.cos(angle) - re[k], size * Math.sin(angle) - im[k]);
  });
  return Math.max(...errors);
}

describe('the responses of SciPy and of the Audio EQ Cookbook', () => {
  it.each([...reference.cases, ...further.cases].map((one, index) => [index, one.h1.method, one]))(
    'case %i, %s',
    (_index, _method, { fs, h1, ...expected }) => {
      const filter = realize(createDesign({ fs, h1 }));
      expect(largestError(filter, expected)).toBeLessThan(1e-6);
      expect(filter.warnings.map(({ code }) => code)).not.toContain('round-off');
    },
  );
});
