import {
  checkFrequencies,
  checkKnownOptions,
  checkList,
  checkWhole,
} from '../../design/check-options.js';
import { DesignError } from '../../design/design-error.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import type { Section } from '../../design/types.js';
import { fromDb } from '../../math/decibels.js';
import type { WindowName } from '../../math/windows.js';
import { checkGainAtHalfRate } from '../check-parity.js';
import { rampIntegral } from '../least-squares/ramp-integral.js';
import { symmetricWindow } from './symmetric-window.js';

/** A level this far below the highest counts as a stopband, where a null does no harm. */
const STOPPED_DB = 20;

export interface ArbitraryOptions {
  readonly fs: number;
  /** Taps − 1. It must be even unless the last level is 20 dB or more below the highest. */
  readonly order: number;
  /** Hz, ascending. One that is given twice makes a step. */
  readonly frequencies: readonly number[];
  /** dB at each frequency. The amplitude is straight between them, and level beyond them. */
  readonly levels: readonly number[];
  /** `hamming` by default. */
  readonly window?: WindowName;
}

export function levelsPassHalfRate(levels: readonly number[]): boolean {
  return levels.every((db) => db < levels[levels.length - 1] + STOPPED_DB);
}

/**
 * A linear-phase FIR filter of any magnitude, by the window method.
 * @throws DesignError
 */
export function designArbitrary(options: ArbitraryOptions): Section[] {
  checkKnownOptions(options, ['fs', 'order', 'frequencies', 'levels', 'window']);
  const { fs, order, frequencies, levels, window = 'hamming' } = options;
  checkWhole('order', order, 1, MAX_FIR_ORDER);
  checkFrequencies('frequencies', frequencies, fs, { ends: true, repeats: true });
  checkList('levels', levels, frequencies.length);
  checkGainAtHalfRate(order, levelsPassHalfRate(levels));
  const edges = [0, ...frequencies.map((hz) => (2 * hz) / fs), 1];
  const gains = [levels[0], ...levels, levels[levels.length - 1]].map(fromDb);
  const b = symmetricWindow(window, order + 1).map((weight, n) => {
    const t = Math.abs(n - order / 2);
    let ideal = 0;
    for (let k = 1; k < edges.length; k++) {
      ideal += rampIntegral(edges[k - 1], edges[k], gains[k - 1], gains[k], t);
    }
    return weight * ideal + 0;
  });
  if (!b.every(Number.isFinite)) {
    throw new DesignError('levels', 'levels are in dB, and these overflow. Lower them.');
  }
  return [{ b, a: [1] }];
}
