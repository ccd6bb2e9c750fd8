import type { Warning } from '../../design/design-error.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import type { Specification } from '../../design/types.js';
import type { EquirippleProgress } from '../equiripple.js';
import { estimateFirOrder } from '../estimate-order.js';
import { allowedParities } from '../linear-phase.js';
import { checkManualOrder, checkPrecision, noOrderMeets } from '../refusals.js';
import { bandSegments, targetOf } from '../target.js';
import type { Segment } from '../target.js';
import { passesHalfRate } from '../windowed/ideal-responses.js';
import { meetsBands } from './band-error.js';
import { overshootWarnings } from './overshoot.js';

/** What the search for the lowest order is given. */
export interface Search {
  /** The order that an equiripple filter would need, roughly. */
  readonly estimate: number;
  readonly highest: number;
  /** 2 if only even orders will do, and otherwise 1. */
  readonly step: number;
  /** Measures taps against the bands, and reports progress. */
  meets(taps: readonly number[]): boolean;
}

/** A way to make symmetric taps for one set of bands. */
export interface TapDesigner {
  atOrder(order: number): number[];
  /** What `atOrder` gives at the lowest order that meets the bands, if there is one. */
  lowest(search: Search): number[] | undefined;
  /** About how many orders `lowest` tries. It scales the progress. */
  typicalTries(estimate: number): number;
}

export interface Measured {
  readonly taps: number[];
  readonly warnings: Warning[];
}

/** No method beats an equiripple filter, so an estimate this far past the limit is hopeless. */
const HOPELESS_ESTIMATE = 1.25 * MAX_FIR_ORDER;
/**
 * The search ends at this multiple of the estimate, plus some orders for short filters, whose
 * estimate is poor. What is still missed there is missed through round-off.
 */
const REACH = { factor: 8, extra: 512 };

/** Designs flat bands at the given order, or at the lowest that is measured to meet them. */
export function designMeasured(
  designerFor: (bands: readonly Segment[]) => TapDesigner,
  specification: Specification,
  fs: number,
  onProgress?: (progress: EquirippleProgress) => void,
): Measured {
  const { order, response } = specification;
  const target = targetOf(specification, fs);
  checkPrecision(specification, target);
  const bands = bandSegments(specification, fs);
  const designer = designerFor(bands);

  const lowest = (): number[] => {
    const estimate = estimateFirOrder(specification, fs);
    if (estimate > HOPELESS_ESTIMATE) throw noOrderMeets(specification, fs, MAX_FIR_ORDER);
    const highest = Math.min(REACH.factor * estimate + REACH.extra, MAX_FIR_ORDER);
    const isEven =
      passesHalfRate(response) || !allowedParities(specification, fs, target.symmetry).includes(1);
    let tried = 0;
    const meets = (taps: readonly number[]): boolean => {
      tried++;
      onProgress?.({
        order: taps.length - 1,
        fraction: tried / (tried + designer.typicalTries(estimate)),
      });
      return meetsBands(taps, bands, specification, fs);
    };
    const found = designer.lowest({ estimate, highest, step: isEven ? 2 : 1, meets });
    if (!found) throw noOrderMeets(specification, fs, highest);
    return found;
  };

  if (order !== 'auto') checkManualOrder(specification, fs, target, order);
  const taps = order === 'auto' ? lowest() : designer.atOrder(order);
  onProgress?.({ order: taps.length - 1, fraction: 1 });
  const asked = specification.bands.map(({ from, to }, k) => {
    const { kind, centre, tolerance } = bands[k];
    return { from, to, ceiling: kind === 'pass' ? centre + tolerance : 0 };
  });
  return { taps, warnings: overshootWarnings(taps, asked, fs) };
}
