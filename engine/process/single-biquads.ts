import { DF1_DELAYS, DF2_DELAYS, DF2T_DELAYS, FloatBiquads } from './float-biquads.js';

// The biquads of double-biquads.ts, with the input and every result rounded to single precision.

const { fround } = Math;

export class SingleDf1Biquad extends FloatBiquads {
  protected readonly layout = { ...DF1_DELAYS, single: true };

  run(samples: Float64Array, count: number): void {
    const { coefficients: c, delays } = this;
    // prettier-ignore
    const b0 = c[0], b1 = c[1], b2 = c[2], a1 = c[3], a2 = c[4];
    // prettier-ignore
    let x1 = delays[0], x2 = delays[1], y1 = delays[2], y2 = delays[3];
    for (let n = 0; n < count; n++) {
      const x = fround(samples[n]);
      const forward = fround(fround(fround(b0 * x) + fround(b1 * x1)) + fround(b2 * x2));
      const y = fround(fround(forward - fround(a1 * y1)) - fround(a2 * y2));
      x2 = x1;
      x1 = x;
      y2 = y1;
      samples[n] = y1 = y;
    }
    delays[0] = x1;
    delays[1] = x2;
    delays[2] = y1;
    delays[3] = y2;
  }
}

export class SingleDf2Biquad extends FloatBiquads {
  protected readonly layout = { ...DF2_DELAYS, single: true };

  run(samples: Float64Array, count: number): void {
    const { coefficients: c, delays } = this;
    // prettier-ignore
    const b0 = c[0], b1 = c[1], b2 = c[2], a1 = c[3], a2 = c[4];
    // prettier-ignore
    let w1 = delays[0], w2 = delays[1];
    for (let n = 0; n < count; n++) {
      const w = fround(fround(fround(samples[n]) - fround(a1 * w1)) - fround(a2 * w2));
      samples[n] = fround(fround(fround(b0 * w) + fround(b1 * w1)) + fround(b2 * w2));
      w2 = w1;
      w1 = w;
    }
    delays[0] = w1;
    delays[1] = w2;
  }
}

export class SingleDf2tBiquad extends FloatBiquads {
  protected readonly layout = { ...DF2T_DELAYS, single: true };

  run(samples: Float64Array, count: number): void {
    const { coefficients: c, delays } = this;
    // prettier-ignore
    const b0 = c[0], b1 = c[1], b2 = c[2], a1 = c[3], a2 = c[4];
    // prettier-ignore
    let s1 = delays[0], s2 = delays[1];
    for (let n = 0; n < count; n++) {
      const x = fround(samples[n]);
      const y = fround(fround(b0 * x) + s1);
      s1 = fround(fround(fround(b1 * x) + s2) - fround(a1 * y));
      s2 = fround(fround(b2 * x) - fround(a2 * y));
      samples[n] = y;
    }
    delays[0] = s1;
    delays[1] = s2;
  }
}
