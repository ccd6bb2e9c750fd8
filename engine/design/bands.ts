import { fromDb, toDb } from '../math/decibels.js';
import { activeH1 } from './script-stage.js';
import type {
  Band,
  CoefficientsStage,
  Design,
  H1,
  ParameterStage,
  Passband,
  ResponseType,
  RootsStage,
  ScriptStage,
  Specification,
  Chain,
} from './types.js';

export function isPassband(band: Band): band is Passband {
  return 'ripple' in band;
}

type AnyStage = H1 | ParameterStage | Chain | ScriptStage | null | undefined;

/** The values of `method` for a stage that the user gives, and no method designs. */
export const USER_DEFINED = ['roots', 'coefficients'] as const;

export function isRoots(stage: AnyStage): stage is RootsStage {
  return stage?.method === 'roots';
}

export function isCoefficients(stage: AnyStage): stage is CoefficientsStage {
  return stage?.method === 'coefficients';
}

export function isChain(stage: AnyStage): stage is Chain {
  return stage?.method === 'chain';
}

export function isScript(stage: AnyStage): stage is ScriptStage {
  return stage != null && stage.method === undefined;
}

export function isUserDefined(stage: AnyStage): stage is RootsStage | CoefficientsStage {
  return isRoots(stage) || isCoefficients(stage);
}

export function isSpecification(stage: AnyStage): stage is Specification {
  return stage != null && 'bands' in stage;
}

export function isParameterStage(stage: AnyStage): stage is ParameterStage {
  return (
    stage?.method !== undefined &&
    !isUserDefined(stage) &&
    !isChain(stage) &&
    !isSpecification(stage)
  );
}

/** The bands that the filter is measured against, also after its roots were edited by hand. */
export function specificationOf(design: Design): Specification | undefined {
  const h1 = activeH1(design);
  if (isUserDefined(h1) || isChain(h1)) return h1.specification;
  return isSpecification(h1) ? h1 : undefined;
}

const SLOPES: Partial<Record<ResponseType, number>> = {
  differentiator: 1,
  'double-differentiator': 2,
  integrator: -1,
  'double-integrator': -2,
};

/** The ideal passband magnitude is gain · ω^slope, with ω in radians per sample. */
export function slopeOf(response: ResponseType): number {
  return SLOPES[response] ?? 0;
}

/** The level of ω^slope at `hz`, which a passband's limits ride on. */
export function slopeDb(response: ResponseType, hz: number, fs: number): number {
  const slope = slopeOf(response);
  return slope === 0 ? 0 : slope * toDb((2 * Math.PI * Math.abs(hz)) / fs);
}

/** The relative deviation δ of an FIR passband with a peak-to-peak ripple in dB. */
export function deviationOfRipple(rippleDb: number): number {
  return Math.tanh((rippleDb * Math.LN10) / 40);
}

function rippleOfDeviation(deviation: number): number {
  return deviation < 1 ? (Math.atanh(deviation) * 40) / Math.LN10 : Infinity;
}

/** What a response is measured against. */
export interface Requirement extends Pick<Specification, 'response' | 'bands'> {
  /** Whether a passband may ripple to both sides of its gain, rather than only below it. */
  readonly isRippleCentred: boolean;
}

export interface BandLimits {
  readonly lowerDb: number;
  readonly upperDb: number;
}

/** Where the magnitude must stay. A passband's limits are relative to `slopeDb`. */
export function bandLimits({ isRippleCentred }: Requirement, band: Band): BandLimits {
  if (!isPassband(band)) return { lowerDb: -Infinity, upperDb: -band.attenuation };
  const gain = band.gain ?? 0;
  if (!isRippleCentred) return { lowerDb: gain - band.ripple, upperDb: gain };
  const deviation = deviationOfRipple(band.ripple);
  return { lowerDb: gain + toDb(1 - deviation), upperDb: gain + toDb(1 + deviation) };
}

/** The narrowest ripple whose limits would take in a level in this passband. */
export function rippleToReach(
  { isRippleCentred }: Requirement,
  band: Passband,
  levelDb: number,
): number {
  const offsetDb = levelDb - (band.gain ?? 0);
  return isRippleCentred ? rippleOfDeviation(Math.abs(fromDb(offsetDb) - 1)) : -offsetDb;
}
