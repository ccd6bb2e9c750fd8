import { expect, it, vi } from 'vitest';
import { createDesign } from '../../../engine/index.js';
import { buildFilter } from '../../../src/worker/build-filter.js';

it('takes the FIR that the page knows instead of designing it again', () => {
  const design = createDesign({ h1: { method: 'equiripple', order: 2 } });
  const fir = { sections: [{ b: [0.25, 0.5, 0.25], a: [1] }], warnings: [] };
  const onProgress = vi.fn();
  expect(buildFilter({ design, slowStages: { h1: fir } }, onProgress).sections).toEqual(
    fir.sections,
  );
  expect(onProgress).not.toHaveBeenCalled();
});
