import { expect, it } from 'vitest';
import { fitDefault } from '../../../engine/editing/fit-default.js';
import { PRESETS } from '../../../engine/editing/presets.js';
import { breachOf } from '../../../engine/editing/restrictions.js';
import { fitToSampleRate } from '../../../engine/editing/specification/sample-rate.js';
import { createDesign, realize } from '../../../engine/index.js';
import { methodIds } from '../../../engine/methods/methods.js';
import { Cascade } from '../../../engine/response/cascade.js';
import { build } from '../../support/specifications.js';

const cascadeOf = (name) =>
  new Cascade(build(PRESETS.find((one) => one.name === name).design).sections);
const AUDIO_CYCLES = [20, 40, 100, 500, 1000, 2000, 5000, 20_000].map((hz) => hz / 48_000);

it('matches the published coefficients of ITU-R BS.1770', () => {
  const standard = new Cascade([
    {
      b: [1.53512485958697, -2.69169618940638, 1.19839281085285],
      a: [1, -1.69065929318241, 0.73248077421585],
    },
    { b: [1, -2, 1], a: [1, -1.99004745483398, 0.99007225036621] },
  ]);
  const preset = cascadeOf('K-weighting (loudness)');
  for (const cycles of AUDIO_CYCLES) {
    expect(preset.magnitudeDb(cycles)).toBeCloseTo(standard.magnitudeDb(cycles), 2);
  }
});

it('has a crossover whose sides are in phase and add up to 1', () => {
  const [low, high] = ['low', 'high'].map((side) => cascadeOf(`Crossover, ${side} side`));
  for (const cycles of AUDIO_CYCLES) {
    const sum = 10 ** (low.magnitudeDb(cycles) / 20) + 10 ** (high.magnitudeDb(cycles) / 20);
    expect([sum, Math.cos(low.phase(cycles) - high.phase(cycles))]).toEqual([
      expect.closeTo(1, 6),
      expect.closeTo(1, 6),
    ]);
  }
});

it('takes ECG hum that is 0.1 Hz off down by 20 dB, which zero phase doubles', () => {
  for (const hz of [59.9, 60.1, 119.8, 120.2]) {
    expect(cascadeOf('ECG').magnitudeDb(hz / 360)).toBeLessThan(-20);
  }
});

it.each(PRESETS)('takes the preset $name to another sample rate', ({ design }) => {
  for (const factor of [1 / 8, 2]) {
    const moved = fitToSampleRate(createDesign(design), design.fs * factor, 'keep');
    expect(build(moved.design).stable).toBe(true);
  }
});

it.each(methodIds())('starts within the order of a page that allows only %s', (method) => {
  for (const maxOrder of [1, 4, 9]) {
    const restrictions = { methods: [method], maxOrder };
    const design = createDesign(fitDefault(createDesign(), restrictions));
    expect(breachOf(design, restrictions)).toBeUndefined();
    expect(realize(design).order).toBeLessThanOrEqual(maxOrder);
  }
});
