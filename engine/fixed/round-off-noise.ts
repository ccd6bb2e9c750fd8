import type { Implementation, Section } from '../design/types.js';
import { fromDb } from '../math/decibels.js';
import { Cascade } from '../response/cascade.js';
import { searchGrid } from '../response/search-grid.js';
import { STRUCTURES } from '../structures/structures.js';
import type { FixedPoint } from './types.js';

/** The limit on the number of frequencies times the filter's order. */
const MAX_WORK = 2 ** 18;

/**
 * The RMS error that rounding adds to a stable cascade's output, in steps of the word. Each stored
 * word is taken to add white noise of 1/12 step², and with floor a bias of half a step. This is
 * the linear noise model of Oppenheim and Schafer, Discrete-Time Signal Processing, under "Effects
 * of Round-off Noise in Digital Filters".
 */
export function roundOffNoise(
  sections: readonly Section[],
  { sections: fixed, scaleFactors, outputFactor }: FixedPoint,
  { rounding }: Implementation,
): number {
  const whole = new Cascade(sections);
  const parts = sections.map((section) => ({
    section: new Cascade([section]),
    poles: new Cascade([{ b: [1], a: section.a, aIm: section.aIm }]),
  }));
  /** Σ gain² from every place that rounds to the output. */
  const powerGain = (cycles: number): number => {
    let [total, rest] = [0, 1];
    for (let k = sections.length - 1; k >= 0; k--) {
      const afterwards = rest * (scaleFactors[k + 1] ?? outputFactor);
      rest *= fromDb(parts[k].section.magnitudeDb(cycles));
      // A structure that stores x / A(z) rounds twice: that error passes through the whole section,
      // and the output's through none of it. Otherwise one error passes through the poles alone.
      total += STRUCTURES[fixed[k].structure].needsScaling
        ? afterwards ** 2 + (rest * scaleFactors[k]) ** 2
        : (afterwards * fromDb(parts[k].poles.magnitudeDb(cycles))) ** 2;
    }
    return total;
  };

  const dense = searchGrid(whole, whole.complex ? -0.5 : 0, 0.5);
  const order = sections.reduce((total, { b, a }) => total + b.length + a.length - 2, 1);
  const stride = Math.ceil((dense.length * order) / MAX_WORK);
  const grid = dense.filter((_, i) => i % stride === 0 || i === dense.length - 1);
  const gains = grid.map(powerGain);
  let area = 0;
  for (let i = 1; i < grid.length; i++)
    area += ((gains[i] + gains[i - 1]) / 2) * (grid[i] - grid[i - 1]);
  const meanGain = whole.complex ? area : 2 * area;
  return Math.sqrt(meanGain / 12 + (rounding === 'floor' ? powerGain(0) / 4 : 0));
}
