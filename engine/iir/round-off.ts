import { DesignError } from '../design/design-error.js';
import type { Warning } from '../design/design-error.js';
import type { Section } from '../design/types.js';
import { Cascade } from '../response/cascade.js';
import { isStable } from '../response/stability.js';
import { isRepresentable } from '../sections/section.js';
import { formatDb, formatHz } from '../units/format.js';

/** A response that rounding has moved by more than this gets a warning. */
const TOLERANCE_DB = 0.01;
/** Beside a null the level changes too fast to compare, so levels this far down are left out. */
const COMPARED_RANGE_DB = 60;

/** The level that exact coefficients would give at a frequency. */
export interface ExactLevel {
  readonly hz: number;
  readonly db: number;
}

/** @throws DesignError on `field` if rounding to doubles has left a section unstable or empty. */
export function checkPrecision(sections: readonly Section[], field: string, advice: string): void {
  if (sections.every((section) => isStable(section) && isRepresentable(section))) return;
  throw new DesignError(
    field,
    `The poles come too close to the unit circle for double precision. ${advice}`,
  );
}

/** Warns if rounding the coefficients to doubles has moved the response from these levels. */
export function roundOffWarnings(
  sections: readonly Section[],
  levels: readonly ExactLevel[],
  fs: number,
  advice: string,
): Warning[] {
  const cascade = new Cascade(sections);
  const finite = levels.filter(({ db }) => Number.isFinite(db));
  const floorDb = Math.min(Math.max(...finite.map(({ db }) => db)), 0) - COMPARED_RANGE_DB;
  const worst = finite
    .filter(({ db }) => db >= floorDb)
    .map(({ hz, db }) => ({ hz, errorDb: Math.abs(cascade.magnitudeDb(hz / fs) - db) }))
    .filter(({ errorDb }) => errorDb > TOLERANCE_DB)
    .sort((x, y) => y.errorDb - x.errorDb)
    .at(0);
  if (!worst) return [];
  const amount = Number.isFinite(worst.errorDb) ? `${formatDb(worst.errorDb, 2)} off` : 'wrong';
  const message =
    'Double precision cannot hold these poles and zeros exactly, so the level at ' +
    `${formatHz(worst.hz, 4)} is ${amount}. ${advice}`;
  return [{ code: 'round-off', message, advice }];
}
