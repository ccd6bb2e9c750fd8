import { expect, it } from 'vitest';
import { fitDefault } from '../../../engine/editing/fit-default.js';
import { PRESETS } from '../../../engine/editing/presets.js';
import { breachOf } from '../../../engine/editing/restrictions.js';
import { createDesign, realize } from '../../../engine/index.js';

it.each(PRESETS)('the preset $name meets its bands at its stated order', ({ design, order }) => {
  const filter = realize(createDesign(design));
  expect(filter).toMatchObject({ order, stable: true, compliance: { met: true }, warnings: [] });
});

it.each(['butterworth', 'chebyshev1', 'chebyshev2', 'elliptic', 'equiripple', 'roots'])(
  'the default design fits a page that allows only %s',
  (method) => {
    for (const maxOrder of [1, 4, 7, 30, 64]) {
      const restrictions = { methods: [method], maxOrder, wordLength: 24 };
      const design = createDesign(fitDefault(createDesign(), restrictions));
      expect(breachOf(design, restrictions)).toBeUndefined();
      expect(realize(design).order).toBeLessThanOrEqual(maxOrder);
    }
  },
);

it('the default design still meets its bands on a 16-bit page', () => {
  const { compliance, fixedPoint } = realize(
    createDesign(fitDefault(createDesign(), { wordLength: 16 })),
  );
  expect(fixedPoint).toBeDefined();
  expect(compliance.met).toBe(true);
});
