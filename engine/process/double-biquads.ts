import { DF1_DELAYS, DF2_DELAYS, DF2T_DELAYS, FloatBiquads } from './float-biquads.js';

export class Df1Biquad extends FloatBiquads {
  protected readonly layout = DF1_DELAYS;

  run(samples: Float64Array, count: number): void {
    const { coefficients: c, delays } = this;
    // prettier-ignore
    const b0 = c[0], b1 = c[1], b2 = c[2], a1 = c[3], a2 = c[4];
    // prettier-ignore
    let x1 = delays[0], x2 = delays[1], y1 = delays[2], y2 = delays[3];
    for (let n = 0; n < count; n++) {
      const x = samples[n];
      const y = b0 * x + b1 * x1 + b2 * x2 - a1 * y1 - a2 * y2;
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

export class Df2Biquad extends FloatBiquads {
  protected readonly layout = DF2_DELAYS;

  run(samples: Float64Array, count: number): void {
    const { coefficients: c, delays } = this;
    // prettier-ignore
    const b0 = c[0], b1 = c[1], b2 = c[2], a1 = c[3], a2 = c[4];
    // prettier-ignore
    let w1 = delays[0], w2 = delays[1];
    for (let n = 0; n < count; n++) {
      const w = samples[n] - a1 * w1 - a2 * w2;
      samples[n] = b0 * w + b1 * w1 + b2 * w2;
      w2 = w1;
      w1 = w;
    }
    delays[0] = w1;
    delays[1] = w2;
  }
}

export class Df2tBiquad extends FloatBiquads {
  protected readonly layout = DF2T_DELAYS;

  run(samples: Float64Array, count: number): void {
    const { coefficients: c, delays } = this;
    // prettier-ignore
    const b0 = c[0], b1 = c[1], b2 = c[2], a1 = c[3], a2 = c[4];
    // prettier-ignore
    let s1 = delays[0], s2 = delays[1];
    for (let n = 0; n < count; n++) {
      const x = samples[n];
      const y = b0 * x + s1;
      s1 = b1 * x + s2 - a1 * y;
      s2 = b2 * x - a2 * y;
      samples[n] = y;
    }
    delays[0] = s1;
    delays[1] = s2;
  }
}

/**
 * Two sections in one loop, so that one computes while the other waits for its feedback. There are
 * too few registers for every coefficient, and V8 multiplies from memory only by a right operand.
 */
export class Df2tBiquadPair extends FloatBiquads {
  protected readonly layout = DF2T_DELAYS;

  run(samples: Float64Array, count: number): void {
    const { coefficients: c, delays } = this;
    // prettier-ignore
    const b0 = c[0], b1 = c[1], b2 = c[2], a1 = c[3], a2 = c[4],
      d0 = c[5], d1 = c[6], d2 = c[7], c1 = c[8], c2 = c[9];
    // prettier-ignore
    let s1 = delays[0], s2 = delays[1], t1 = delays[2], t2 = delays[3];
    for (let n = 0; n < count; n++) {
      const x = samples[n];
      const y = x * b0 + s1;
      s1 = x * b1 + s2 - y * a1;
      s2 = x * b2 - y * a2;
      const z = y * d0 + t1;
      t1 = y * d1 + t2 - z * c1;
      t2 = y * d2 - z * c2;
      samples[n] = z;
    }
    delays[0] = s1;
    delays[1] = s2;
    delays[2] = t1;
    delays[3] = t2;
  }
}

/**
 * Four sections whose b2 equals b0, as zeros on the unit circle make it. One product then serves
 * both, which leaves just enough registers for the state of all four.
 */
export class Df2tMirroredQuad extends FloatBiquads {
  protected readonly layout = DF2T_DELAYS;

  run(samples: Float64Array, count: number): void {
    const { coefficients: c, delays } = this;
    // prettier-ignore
    const b0 = c[0], b1 = c[1], a1 = c[3], a2 = c[4],
      d0 = c[5], d1 = c[6], c1 = c[8], c2 = c[9],
      f0 = c[10], f1 = c[11], e1 = c[13], e2 = c[14],
      h0 = c[15], h1 = c[16], g1 = c[18], g2 = c[19];
    // prettier-ignore
    let v2 = delays[7], v1 = delays[6], u2 = delays[5], u1 = delays[4],
      t2 = delays[3], t1 = delays[2], s2 = delays[1], s1 = delays[0];
    for (let n = 0; n < count; n++) {
      let x = samples[n];
      let outer = x * b0;
      let y = outer + s1;
      s1 = x * b1 + s2 - y * a1;
      s2 = outer - y * a2;

      outer = y * d0;
      x = outer + t1;
      t1 = y * d1 + t2 - x * c1;
      t2 = outer - x * c2;

      outer = x * f0;
      y = outer + u1;
      u1 = x * f1 + u2 - y * e1;
      u2 = outer - y * e2;

      outer = y * h0;
      x = outer + v1;
      v1 = y * h1 + v2 - x * g1;
      v2 = outer - x * g2;
      samples[n] = x;
    }
    delays[0] = s1;
    delays[1] = s2;
    delays[2] = t1;
    delays[3] = t2;
    delays[4] = u1;
    delays[5] = u2;
    delays[6] = v1;
    delays[7] = v2;
  }
}
