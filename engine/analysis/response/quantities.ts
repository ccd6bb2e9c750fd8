import { isPassband, specificationOf } from '../../design/bands.js';
import type { Design } from '../../design/types.js';
import type { Cascade } from '../../response/cascade.js';

/** `none` wraps the phase to ±180°. `360` keeps the jump at each null, and `180` removes it too. */
export type Unwrap = 'none' | '360' | '180';

const DEGREES = 180 / Math.PI;

/** The phase in degrees, as a function of a fraction of fs. */
export function phaseFunction(
  cascade: Cascade,
  unwrap: Unwrap,
  design: Design,
): (cycles: number) => number {
  if (unwrap === '180') {
    // Without its jumps the phase is known up to 180°; it is set to the true phase in the first passband.
    const band = specificationOf(design)?.bands.find(isPassband);
    const anchor = band ? (band.from + band.to) / 2 / design.fs : 0;
    const offset = cascade.phase(anchor) - cascade.continuousPhase(anchor);
    return (cycles) => (cascade.continuousPhase(cycles) + offset) * DEGREES;
  }
  return (cycles) => {
    const degrees = cascade.phase(cycles) * DEGREES;
    return unwrap === 'none' ? degrees - 360 * Math.ceil(degrees / 360 - 0.5) : degrees;
  };
}
