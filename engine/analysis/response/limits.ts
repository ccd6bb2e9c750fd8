import { bandLimits, isPassband, slopeDb, slopeOf } from '../../design/bands.js';
import type { Requirement } from '../../design/bands.js';
import type { Band } from '../../design/types.js';
import { COMPLIANCE_TOLERANCE_DB } from '../../response/compliance.js';
import type { Curve } from './curve.js';

/** The levels in dB that the response must stay between, at one frequency of a band. */
export function limitsAt(
  requirement: Requirement,
  band: Band,
  hz: number,
  fs: number,
): [lower: number, upper: number] {
  const { lowerDb, upperDb } = bandLimits(requirement, band);
  const shift = isPassband(band) ? slopeDb(requirement.response, hz, fs) : 0;
  return [lowerDb + shift, upperDb + shift];
}

/** Whether a band's limits are straight lines. */
export function isFlat({ response }: Requirement, band: Band): boolean {
  return !isPassband(band) || slopeOf(response) === 0;
}

/** A magnitude curve in dB, with NaN wherever it keeps to the limits of the given bands. */
export function violations(
  { x, y }: Curve,
  requirement: Requirement,
  bands: readonly Band[],
  fs: number,
): Curve {
  const outside = y.map((db, i) => {
    const hz = Math.abs(x[i]);
    const band = bands.find(({ from, to }) => hz >= from && hz <= to);
    if (!band) return NaN;
    const [lower, upper] = limitsAt(requirement, band, hz, fs);
    return db > upper + COMPLIANCE_TOLERANCE_DB || db < lower - COMPLIANCE_TOLERANCE_DB ? db : NaN;
  });
  return { x, y: outside };
}
