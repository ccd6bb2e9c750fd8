import type { Section } from '../design/types.js';
import type { Complex } from '../math/complex.js';
import type { Structure } from '../structures/structures.js';
import { padded } from './kernel.js';
import type { Kernel } from './kernel.js';
import { sectionEquations } from './section-equations.js';
import { steadyValues } from './steady-state.js';

/** The signals of a structure's equations that a kernel keeps in `delays`, for each section. */
export interface DelayLayout {
  readonly structure: Structure;
  readonly signals: readonly string[];
  /** Whether they are rounded to single precision. */
  readonly single?: boolean;
}

export const DF1_DELAYS: DelayLayout = { structure: 'df1', signals: ['x', 'x', 'y', 'y'] };
export const DF2_DELAYS: DelayLayout = { structure: 'df2', signals: ['w', 'w'] };
export const DF2T_DELAYS: DelayLayout = { structure: 'df2t', signals: ['s1', 's2'] };

/** Real biquads in floating point. Coefficients and state sit in locals while a chunk runs. */
export abstract class FloatBiquads implements Kernel {
  /** b0, b1, b2, a1, a2 of each section. */
  readonly coefficients: Float64Array;
  readonly delays = new Float64Array(8);
  readonly state = [this.delays];
  protected abstract readonly layout: DelayLayout;

  constructor(private readonly sections: readonly Section[]) {
    this.coefficients = Float64Array.from(
      sections.flatMap(({ b, a }) => [...padded(b, 3), ...padded(a.slice(1), 2)]),
    );
  }

  settle(level: Complex): void {
    const { structure, signals, single } = this.layout;
    let input = level;
    this.sections.forEach((section, k) => {
      const steady = steadyValues(sectionEquations(section, structure), input);
      // A first-order section has no second partial sum.
      const values = signals.map((signal) => steady.get(signal)?.re ?? 0);
      this.delays.set(single ? values.map(Math.fround) : values, k * signals.length);
      input = steady.get('y')!;
    });
  }

  abstract run(samples: Float64Array, count: number): void;
}
