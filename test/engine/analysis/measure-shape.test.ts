import { describe, expect, it } from 'vitest';
import { measureShape } from '../../../engine/analysis/measure-shape.js';
import { createDesign, realize } from '../../../engine/index.js';

const FS = 1000;
const shapeOf = (h1) => measureShape(realize(createDesign({ fs: FS, h1 })).sections, FS);

describe('measureShape', () => {
  it('finds a Butterworth filter’s cut-off and delay, and invents no stopband', () => {
    const shape = shapeOf({ method: 'butterworth', order: 2, cutoff: 10 });
    expect(shape.halfPowerHz).toEqual([expect.closeTo(10, 6)]);
    expect([shape.notch, shape.stopband]).toEqual([undefined, undefined]);
    expect(shape.delay.samples).toBeCloseTo(Math.SQRT1_2 / Math.tan((Math.PI * 10) / FS), 6);
  });

  it('finds the width and the depth of a notch', () => {
    const { halfPowerHz, notch, stopband } = shapeOf({
      method: 'notch',
      frequency: 60,
      bandwidth: 2,
    });
    expect(halfPowerHz[1] - halfPowerHz[0]).toBeCloseTo(2, 6);
    expect(notch.hz).toBeCloseTo(60, 4);
    expect(notch.db).toBeLessThan(-120);
    expect(stopband).toBeUndefined();
  });

  it('finds a moving average’s first side lobe and delay', () => {
    // Five taps give (4c² + 2c − 1)/5 with c = cos ω, which is −1/4 at c = −1/4.
    const { stopband, delay } = shapeOf({ method: 'moving-average', length: 5 });
    expect(stopband.db).toBeCloseTo(20 * Math.log10(1 / 4), 4);
    expect(delay.samples).toBeCloseTo(2, 9);
  });

  it('finds a boost, a slight cut and a Chebyshev II stopband', () => {
    const bell = (gain) => shapeOf({ method: 'biquad', type: 'peaking', frequency: 100, gain });
    expect(bell(6).peak).toEqual({ hz: expect.closeTo(100, 1), db: expect.closeTo(6, 4) });
    expect(bell(-2).notch.db).toBeCloseTo(-2, 3);
    const { stopband } = shapeOf({ method: 'chebyshev2', order: 5, cutoff: 100, attenuation: 50 });
    expect(stopband.db).toBeCloseTo(-50, 4);
  });
});
