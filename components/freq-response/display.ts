import type { Unwrap } from '../../engine/entries/filter.js';
import { fromDb, toDb } from '../../engine/entries/numbers.js';
import type { Secondary } from './secondary.js';

/** How the response is shown. None of it is part of the design. */
export interface Display {
  magnitude: 'db' | 'linear';
  secondary: Secondary;
  unwrap: Unwrap;
  scale: 'linear' | 'log';
  twoSided: boolean;
  hideSpecification: boolean;
}

/** Between levels in dB and the left axis's own unit. */
export interface MagnitudeAxis {
  fromDb(db: number): number;
  toDb(value: number): number;
}

const DECIBELS: MagnitudeAxis = { fromDb: (db) => db, toDb: (db) => db };
const LINEAR: MagnitudeAxis = { fromDb, toDb: (gain) => toDb(Math.max(gain, 1e-6)) };

export function magnitudeAxisOf({ magnitude }: Pick<Display, 'magnitude'>): MagnitudeAxis {
  return magnitude === 'linear' ? LINEAR : DECIBELS;
}
