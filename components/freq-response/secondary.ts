import type { Design } from '../../engine/entries/design.js';
import { phaseFunction } from '../../engine/entries/filter.js';
import type { Cascade, Unwrap } from '../../engine/entries/filter.js';
import { formatNumber, formatQuantity } from '../../engine/entries/numbers.js';

export type Secondary = 'phase' | 'group-delay' | 'phase-delay' | 'none';

/** Something that the right axis can show. */
export interface Quantity {
  readonly title: string;
  readonly unit: string;
  readonly needsRoots?: boolean;
  /** As a function of a fraction of fs. */
  of(cascade: Cascade, unwrap: Unwrap, design: Design): (cycles: number) => number;
  describe(value: number, fs: number): string;
}

function describeDelay(samples: number, fs: number): string {
  return `${formatNumber(samples, 5)} samples (${formatQuantity(samples / fs, 's', 4)})`;
}

export const QUANTITIES: Readonly<Partial<Record<Secondary, Quantity>>> = {
  phase: {
    title: 'Phase',
    unit: '°',
    needsRoots: true,
    of: phaseFunction,
    describe: (degrees) => `${formatNumber(degrees, 6)}°`,
  },
  'group-delay': {
    title: 'Group delay',
    unit: 'samples',
    of: (cascade) => (cycles) => cascade.groupDelay(cycles),
    describe: describeDelay,
  },
  'phase-delay': {
    title: 'Phase delay',
    unit: 'samples',
    needsRoots: true,
    of: (cascade) => (cycles) => cascade.phaseDelay(cycles),
    describe: describeDelay,
  },
};
