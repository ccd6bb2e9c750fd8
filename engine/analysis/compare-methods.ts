import { isPassband } from '../design/bands.js';
import { createDesign } from '../validation/create-design.js';
import { DesignError } from '../design/design-error.js';
import type { Section, Specification } from '../design/types.js';
import { buildH1 } from '../filter/build-h1.js';
import { highestPeak } from '../math/maximise.js';
import { Cascade } from '../response/cascade.js';
import { searchGrid } from '../response/search-grid.js';
import { orderOf } from '../sections/section.js';

const DELAY_TOLERANCE_SAMPLES = 1e-6;

export interface MethodCost {
  readonly order: number;
  /** Per sample: one for each coefficient but a[0], with no saving for symmetry or for ones. */
  readonly multiplies: number;
  /** The longest group delay in any passband, in samples. */
  readonly delay: number;
}

export type MethodOutcome = MethodCost | { readonly problem: string };

export interface MethodTrial {
  readonly design: { readonly fs: number; readonly h1: Specification };
}

/** What it costs to meet the bands with the specification's method: H1 alone, at automatic order. */
export function compareMethod({ design: { fs, h1: specification } }: MethodTrial): MethodOutcome {
  try {
    const design = createDesign({ fs, h1: { ...specification, order: 'auto' } });
    const { sections, warnings } = buildH1(design);
    const shortfall = warnings.find(({ code }) => code === 'round-off');
    if (shortfall) return { problem: shortfall.message };
    const order = orderOf(sections);
    return {
      order,
      multiplies: sections.reduce((sum, { b, a }) => sum + b.length + a.length - 1, 0),
      delay: longestDelay(sections, specification, fs),
    };
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    return { problem: error.message };
  }
}

function longestDelay(sections: readonly Section[], { bands }: Specification, fs: number): number {
  const cascade = new Cascade(sections);
  const delayAt = (cycles: number): number => cascade.groupDelay(cycles);
  const peaks = bands.filter(isPassband).map(({ from, to }) => {
    const grid = searchGrid(cascade, from / fs, to / fs);
    return highestPeak(delayAt, grid, grid.map(delayAt), DELAY_TOLERANCE_SAMPLES).value;
  });
  return Math.max(...peaks);
}
