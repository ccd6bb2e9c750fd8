import type { Implementation } from '../design/types.js';
import type { Kernel } from './kernel.js';

/** Turns samples into integers as an ideal converter does, then applies the input factor. */
export class InputConverter implements Kernel {
  readonly state = [];
  readonly steps: number;
  readonly limit: number;
  readonly offset: number;

  /** @param clipped A view of the count of samples that did not fit. */
  constructor(
    { wordLength, fractionLength, rounding }: Implementation,
    readonly factor: number,
    readonly clipped: Float64Array,
  ) {
    this.steps = 2 ** fractionLength;
    this.limit = 2 ** (wordLength - 1);
    this.offset = rounding === 'nearest' ? 0.5 : 0;
  }

  settle(): void {
    // It has no state.
  }

  run(samples: Float64Array, count: number): void {
    const { steps, limit, factor, offset, clipped } = this;
    for (let n = 0; n < count; n++) {
      let word = Math.floor(samples[n] * steps + 0.5);
      if (!(word >= -limit && word < limit)) {
        clipped[0]++;
        word = word > 0 ? limit - 1 : word < 0 ? -limit : 0;
      }
      samples[n] = word;
    }
    if (factor === 1) return;
    for (let n = 0; n < count; n++) samples[n] = Math.floor(samples[n] * factor + offset);
  }
}

/** Turns integers back into samples, at the true level. */
export class OutputConverter implements Kernel {
  readonly state = [];
  readonly step: number;

  constructor({ fractionLength }: Implementation, factor: number) {
    this.step = factor / 2 ** fractionLength;
  }

  settle(): void {
    // It has no state.
  }

  run(samples: Float64Array, count: number): void {
    const { step } = this;
    for (let n = 0; n < count; n++) samples[n] *= step;
  }
}
