import { powerToDb } from './portable-math.js';

/** An analog curve, as the corner frequencies in Hz of its first-order factors. */
export interface WeightingCurve {
  /** In pairs, one for each biquad. */
  readonly highpass: readonly (readonly [number, number])[];
  readonly lowpass: readonly number[];
  /** Corners above which the level rises. */
  readonly zeros: readonly number[];
}

/** Every curve is 0 dB here. */
export const REFERENCE_HZ = 1000;

/** The poles of the A and C curves, from IEC 61672-1, annex E. */
const [F1, F2, F3, F4] = [20.598997, 107.65265, 737.86223, 12194.217];

const cornerHz = (seconds: number): number => 1 / (2 * Math.PI * seconds);

export const WEIGHTING_CURVES = {
  a: {
    highpass: [
      [F1, F1],
      [F2, F3],
    ],
    lowpass: [F4, F4],
    zeros: [],
  },
  c: { highpass: [[F1, F1]], lowpass: [F4, F4], zeros: [] },
  riaa: { highpass: [], lowpass: [cornerHz(3180e-6), cornerHz(75e-6)], zeros: [cornerHz(318e-6)] },
} satisfies Record<string, WeightingCurve>;

export type WeightingName = keyof typeof WEIGHTING_CURVES;

/** By how many dB a first-order factor has risen at `ratio` times its corner. */
export const cornerDb = (ratio: number): number => powerToDb(1 + ratio * ratio);

/** The level of the analog curve in dB. */
export function weightingDb({ highpass, lowpass, zeros }: WeightingCurve, hz: number): number {
  const levelAt = (at: number): number =>
    [
      ...highpass.flat().map((corner) => -cornerDb(corner / at)),
      ...lowpass.map((corner) => -cornerDb(at / corner)),
      ...zeros.map((corner) => cornerDb(at / corner)),
    ].reduce((sum, db) => sum + db);
  return levelAt(hz) - levelAt(REFERENCE_HZ);
}
