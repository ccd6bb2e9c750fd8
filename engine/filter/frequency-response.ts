import { Cascade } from '../response/cascade.js';
import { checkFilter } from './check-filter.js';
import { sectionsWithZeros } from './sections-of.js';
import type { Filter } from './types.js';

export interface FrequencyResponse {
  /** −Infinity at an exact null. */
  readonly magnitudeDb: Float64Array;
  /** Degrees, unwrapped. It jumps by 180° at each root on the unit circle. */
  readonly phase: Float64Array;
  /** Samples. */
  readonly groupDelay: Float64Array;
  /** Samples. */
  readonly phaseDelay: Float64Array;
}

/** The response at each frequency in Hz. No value depends on which others were asked for. */
export function frequencyResponse(filter: Filter, hz: ArrayLike<number>): FrequencyResponse {
  checkFilter(filter, 'frequencyResponse');
  const cascade = new Cascade(sectionsWithZeros(filter));
  const cycles = Float64Array.from(hz, (value) => value / filter.design.fs);
  if (typeof hz !== 'object' || !cycles.every(Number.isFinite)) {
    throw new RangeError('Give the frequencies as a list of finite numbers, in Hz.');
  }
  const radians = cycles.map((at) => cascade.phase(at));
  return {
    magnitudeDb: cycles.map((at) => cascade.magnitudeDb(at)),
    phase: radians.map((phase) => (phase * 180) / Math.PI),
    groupDelay: cycles.map((at) => cascade.groupDelay(at)),
    phaseDelay: cycles.map((at, i) => cascade.phaseDelay(at, radians[i])),
  };
}
