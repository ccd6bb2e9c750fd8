import { expect, it } from 'vitest';
import { runSteps } from '../../../engine/math/run-steps.js';
import { interpolateInvalid, removeInvalid } from '../../../engine/signals/mend-samples.js';
import { mendSteps } from '../../../src/files/mend-steps.js';

// A ramp is its own interpolation, so the right result is known wherever the pieces are cut.
it.each([
  ['every other sample', (n) => n % 2 === 1],
  ['a gap longer than a piece', (n) => n > 10_000 && n < 45_000],
  ['the seams', (n) => n > 0 && n % 16_384 === 0],
])('mends %s across its pieces', (_, isBad) => {
  const ramp = Float64Array.from({ length: 50_001 }, (_, n) => n);
  const samples = { re: ramp, im: ramp.map((n) => (isBad(n) ? NaN : -n)) };
  const bridged = runSteps(mendSteps(samples, interpolateInvalid));
  expect(bridged.re.length).toBe(ramp.length);
  expect(bridged.im.findIndex((value, n) => value !== -n)).toBe(-1);
  const kept = runSteps(mendSteps(samples, removeInvalid));
  expect(kept.re.join()).toBe(ramp.filter((n) => !isBad(n)).join());
});
