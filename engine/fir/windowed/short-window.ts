import type { Warning } from '../../design/design-error.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import { toDb } from '../../math/decibels.js';
import { formatDb, formatHz } from '../../units/format.js';
import { amplitudeOfTaps } from '../amplitude.js';
import { warningOf } from '../warning.js';
import { passesZero } from './ideal-responses.js';
import { tapsOfWindowed } from './windowed-filter.js';
import type { WindowedFilter } from './windowed-filter.js';

/** How far the amplitude may be from 1 or 0 in a band, and from 1/2 at a cut-off. */
const BAND_TOLERANCE = 0.1;
const CUTOFF_TOLERANCE = 0.06;
/** The order that is advised keeps to this share of the tolerances, so it is not a near miss. */
const ADVISED_SHARE = 0.1;

interface Probe {
  readonly hz: number;
  /** The amplitude that is asked for there. */
  readonly ideal: number;
}

interface Miss extends Probe {
  readonly amplitude: number;
  /** The error as a multiple of its tolerance. */
  readonly share: number;
}

/** Each cut-off and edge, and the point of each band that is furthest from the cut-offs. */
function probesOf({ fs, response, cutoffs, edges = [] }: WindowedFilter): Probe[] {
  const idealOf = (band: number): number => Number((band % 2 === 0) === passesZero(response));
  const middles = cutoffs.slice(1).map((hz, k) => (cutoffs[k] + hz) / 2);
  return [
    ...[0, ...middles, fs / 2].map((hz, band) => ({ hz, ideal: idealOf(band) })),
    ...edges.map((hz, k) => ({ hz, ideal: idealOf(Math.ceil(k / 2)) })),
    ...cutoffs.map((hz) => ({ hz, ideal: 0.5 })),
  ];
}

function worstMiss(filter: WindowedFilter): Miss {
  const probes = probesOf(filter);
  const amplitudeAt = amplitudeOfTaps(Float64Array.from(tapsOfWindowed(filter)), false);
  return amplitudeAt(probes.map(({ hz }) => (2 * Math.PI * hz) / filter.fs))
    .map((amplitude, k) => {
      const { ideal } = probes[k];
      const tolerance = ideal === 0.5 ? CUTOFF_TOLERANCE : BAND_TOLERANCE;
      return { ...probes[k], amplitude, share: Math.abs(amplitude - ideal) / tolerance };
    })
    .reduce((worst, miss) => (miss.share > worst.share ? miss : worst));
}

/** A higher even order that keeps to this share of the tolerances, found by bisection. */
function orderWithin(filter: WindowedFilter, share: number): number | undefined {
  const isEnough = (half: number): boolean =>
    worstMiss({ ...filter, order: 2 * half }).share <= share;
  let [short, enough] = [Math.floor(filter.order / 2), MAX_FIR_ORDER / 2];
  if (!isEnough(enough)) return undefined;
  while (enough - short > 1) {
    const middle = Math.floor((short + enough) / 2);
    if (isEnough(middle)) enough = middle;
    else short = middle;
  }
  return 2 * enough;
}

/** Warns if the window is so short that its transitions swallow a band or move a cut-off. */
export function shortWindowWarnings(filter: WindowedFilter): Warning[] {
  const { hz, ideal, amplitude, share } = worstMiss(filter);
  if (share <= 1) return [];
  const level = formatDb(Math.round(10 * toDb(Math.abs(amplitude))) / 10);
  const asked = ideal === 0 ? 'should be stopped' : `should be at ${ideal === 1 ? 0 : '−6'} dB`;
  const order = orderWithin(filter, ADVISED_SHARE) ?? orderWithin(filter, 1);
  return [
    warningOf(
      'window-too-short',
      `Order ${filter.order} is too low for ${filter.cutoffs.length > 1 ? 'these cut-offs' : 'this cut-off'}: ` +
        `${formatHz(hz, 6)} ${asked}, but is at ${level}.`,
      order
        ? `Use order ${order} or more, or an IIR filter.`
        : `Even order ${MAX_FIR_ORDER} is too low. Use an IIR filter, or lower the sample rate.`,
    ),
  ];
}
