import { defaultBands, isBandFilter, isBasicResponse } from '../../design/responses.js';
import { BASIC_RESPONSES } from '../../design/types.js';
import type { Specification } from '../../design/types.js';
import type { ParameterValues } from '../../methods/types.js';
import { roundToDigits } from '../../units/format.js';

// Rough conversions between bands and cut-offs, for methods that have no exact ones.

/** How far a band edge lies from its cut-off, as a fraction of the cut-off. */
const EDGE_DISTANCE = 0.2;
/** As a fraction of fs. A narrower transition would take an FIR of thousands of taps. */
const NARROWEST_TRANSITION = 1 / 500;

/** The response, with a cut-off in the middle of each transition. */
export function cutoffBetween({ response, bands }: Specification): ParameterValues {
  if (!isBasicResponse(response)) return {};
  const middles = bands.slice(1).map(({ from }, k) => roundToDigits((bands[k].to + from) / 2, 10));
  return { response, cutoff: middles.length === 1 ? middles[0] : middles };
}

/** Bands with a transition around each cut-off, or default bands where there is no room for one. */
export function bandsAround(
  values: ParameterValues,
  fs: number,
): Omit<Specification, 'method'> | undefined {
  const cutoffs = [values.cutoff ?? []].flat() as number[];
  const response = BASIC_RESPONSES.find((one) => one === (values.response ?? 'lowpass'));
  if (!response || cutoffs.length !== (isBandFilter(response) ? 2 : 1)) return undefined;
  const marks = [0, ...cutoffs, fs / 2];
  const gaps = marks.slice(1).map((hz, k) => hz - marks[k]);
  const least = (NARROWEST_TRANSITION * fs) / 2;
  const wanted = Math.max(EDGE_DISTANCE * cutoffs[0], least);
  const distance = Math.min(wanted, ...gaps.map((gap) => gap / 3));
  const defaults = defaultBands(response, fs);
  const bands = defaults.map((band, k) => ({
    ...band,
    from: k === 0 ? 0 : roundToDigits(marks[k] + distance, 6),
    to: k === cutoffs.length ? fs / 2 : roundToDigits(marks[k + 1] - distance, 6),
  }));
  return { response, bands: distance < least ? defaults : bands, order: 'auto' };
}
