import type { Warning } from '../../design/design-error.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import { formatNumber } from '../../units/format.js';
import { warningOf } from '../warning.js';
import type { RaisedCosineOptions } from './design-raised-cosine.js';

/** The main lobe of a raised-cosine pulse is this many symbols long. */
const MAIN_LOBE_SYMBOLS = 2;
const ADVISED_SYMBOLS = 8;

/** Warns if the taps cut into the pulse's main lobe, so that the spectrum is not the one asked for. */
export function shortPulseWarnings({ fs, order, symbolRate }: RaisedCosineOptions): Warning[] {
  const symbols = (order * symbolRate) / fs;
  if (symbols >= MAIN_LOBE_SYMBOLS) return [];
  const advised = 2 * Math.ceil((ADVISED_SYMBOLS * fs) / symbolRate / 2);
  return [
    warningOf(
      'window-too-short',
      `Order ${order} spans only ${formatNumber(symbols, 2)} of the ${MAIN_LOBE_SYMBOLS} symbols of the pulse's main lobe.`,
      advised <= MAX_FIR_ORDER
        ? `Use order ${advised}, which spans ${ADVISED_SYMBOLS} symbols.`
        : 'Raise the order or the symbol rate, or lower the sample rate.',
    ),
  ];
}
