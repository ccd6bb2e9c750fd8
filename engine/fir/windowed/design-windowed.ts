import {
  checkKnownOptions,
  checkList,
  checkOneOf,
  checkSampleRate,
  checkWhole,
} from '../../design/check-options.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import { BASIC_RESPONSES } from '../../design/types.js';
import type { BasicResponse, Section } from '../../design/types.js';
import { WINDOW_NAMES } from '../../math/windows.js';
import type { WindowName } from '../../math/windows.js';
import { windowedTaps } from './ideal-responses.js';
import { symmetricWindow } from './symmetric-window.js';
import { tapsOfWindowed } from './windowed-filter.js';

export const WINDOWED_RESPONSES = [...BASIC_RESPONSES, 'hilbert'] as const;

export interface WindowedOptions {
  readonly fs: number;
  /** Taps − 1. Even for a highpass or bandstop. */
  readonly order: number;
  readonly response: BasicResponse | 'hilbert';
  /** Hz, at half the amplitude: one, or two for a band filter. A Hilbert transformer has none. */
  readonly cutoffs?: readonly number[];
  /** `hamming` by default. */
  readonly window?: WindowName;
}

/**
 * A linear-phase FIR filter by the window method.
 * @throws DesignError
 */
export function designWindowed(options: WindowedOptions): Section[] {
  checkKnownOptions(options, ['fs', 'order', 'response', 'cutoffs', 'window']);
  const { fs, order, response, cutoffs = [], window = 'hamming' } = options;
  checkWhole('order', order, 1, MAX_FIR_ORDER);
  checkOneOf('response', response, WINDOWED_RESPONSES);
  checkOneOf('window', window, WINDOW_NAMES);
  if (response !== 'hilbert') {
    return [{ b: tapsOfWindowed({ fs, order, response, cutoffs, window }), a: [1] }];
  }
  // A Hilbert transformer uses neither of these, but NaN in them is still the caller's mistake.
  if (Number.isNaN(fs)) checkSampleRate(fs);
  if ([cutoffs].flat().some(Number.isNaN)) checkList('cutoffs', cutoffs);
  return [{ b: windowedTaps('hilbert', [[0, 1]], symmetricWindow(window, order + 1)), a: [1] }];
}
