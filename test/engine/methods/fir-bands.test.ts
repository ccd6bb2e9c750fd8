import { describe, expect, it } from 'vitest';
import { createDesign } from '../../../engine/index.js';
import { designStage } from '../../../engine/methods/design-stage.js';
import { filterFor, gainOf, tapsFor } from './fir-taps.js';

const pass = (from, to, ripple, gain = 0) => ({ from, to, ripple, gain });
const stop = (from, to, attenuation) => ({ from, to, attenuation });

/** The plain model: whether every point of a fine grid is within its band's limits. */
function meets(taps, bands) {
  return bands.every(({ from, to, ripple, gain, attenuation }) => {
    const centre = ripple ? 10 ** (gain / 20) : 0;
    const ratio = 10 ** (ripple / 20);
    const tolerance = ripple ? (centre * (ratio - 1)) / (ratio + 1) : 10 ** (-attenuation / 20);
    return Array.from({ length: 2001 }, (_, k) => from + ((to - from) * k) / 2000).every(
      (hz) => Math.abs(gainOf(taps, hz / 1000) - centre) <= tolerance * (1 + 1e-6),
    );
  });
}

describe.each(['kaiser', 'least-squares'])('%s', (method) => {
  it.each([
    ['lowpass', 1, [pass(0, 100, 1), stop(150, 500, 60)]],
    ['lowpass with a tight passband', 1, [pass(0, 100, 0.001), stop(200, 500, 30)]],
    ['shallow lowpass', 1, [pass(0, 100, 3), stop(300, 500, 15)]],
    ['deep lowpass', 1, [pass(0, 100, 0.1), stop(250, 500, 120)]],
    ['highpass', 2, [stop(0, 200, 50), pass(260, 500, 0.2, 6)]],
    ['bandpass', 1, [stop(0, 100, 40), pass(160, 250, 0.5), stop(310, 500, 70)]],
    ['bandstop', 2, [pass(0, 100, 0.5), stop(160, 250, 50), pass(310, 500, 0.1)]],
    ['multiband', 1, [pass(0, 80, 0.5, -12), pass(140, 250, 0.5, 3), stop(310, 500, 45)]],
  ])('meets a %s at the automatic order, and at none below', (_name, step, bands) => {
    const { order, sections, compliance, warnings } = filterFor({ method, bands });
    expect([meets(sections[0].b, bands), compliance.met, warnings]).toEqual([true, true, []]);
    expect(tapsFor({ method, bands, order })).toEqual(sections[0].b);
    for (let lower = order - step; lower > Math.max(order - 16, 0); lower -= step) {
      expect(meets(tapsFor({ method, bands, order: lower }), bands), `order ${lower}`).toBe(false);
    }
  });

  it('refuses an odd order with gain at fs/2, and bands that no order meets', () => {
    const refusal = (field) => expect.objectContaining({ name: 'DesignError', field });
    const highpass = [stop(0, 100, 40), pass(200, 500, 1)];
    const shelf = [pass(0, 100, 1, 6), pass(200, 500, 1)];
    for (const bands of [highpass, shelf]) {
      expect(() => filterFor({ method, bands, order: 21 })).toThrow(refusal('h1.order'));
    }
    expect(() => filterFor({ method, bands: [pass(0, 100, 1), stop(100.01, 500, 60)] })).toThrow(
      refusal('h1.bands[1].from'),
    );
  });

  it('reports progress that rises to 1', () => {
    const fractions = [];
    designStage(createDesign({ h1: { method } }).h1, {
      fs: 48000,
      onProgress: ({ fraction }) => fractions.push(fraction),
    });
    expect(fractions.length).toBeGreaterThan(2);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });
});

it("needs no more than the order of SciPy's kaiserord", () => {
  // kaiserord(60, 0.1) gives 74 taps.
  const bands = [pass(0, 100, 1), stop(150, 500, 60)];
  expect(filterFor({ method: 'kaiser', bands }).order).toBeLessThanOrEqual(73);
});

it('says where least squares overshoots in a gap', () => {
  const bands = [stop(0, 290, 40), pass(301, 360, 0.2), stop(402, 500, 40)];
  const { warnings, sections } = filterFor({ method: 'least-squares', bands, order: 200 });
  const { message } = warnings.find(({ code }) => code === 'transition-overshoot');
  const [, db, hz] = /\+([\d.]+) dB at ([\d.]+) Hz, in the gap from 360 Hz to 402 Hz/.exec(message);
  expect(20 * Math.log10(gainOf(sections[0].b, hz / 1000))).toBeCloseTo(Number(db), 0);
});
