import type { Section } from '../design/types.js';
import { padded } from './kernel.js';
import type { Kernel } from './kernel.js';

/** Real biquads in floating point. Coefficients and state sit in locals while a chunk runs. */
export abstract class FloatBiquads implements Kernel {
  /** b0, b1, b2, a1, a2 of each section. */
  readonly coefficients: Float64Array;
  readonly delays = new Float64Array(8);
  readonly state = [this.delays];

  constructor(sections: readonly Section[]) {
    this.coefficients = Float64Array.from(
      sections.flatMap(({ b, a }) => [...padded(b, 3), ...padded(a.slice(1), 2)]),
    );
  }

  abstract run(samples: Float64Array, count: number): void;
}
