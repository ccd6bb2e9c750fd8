import type { Complex } from '../math/complex.js';
import type { Structure } from '../structures/structures.js';
import type { AnalyserSetup } from './analyser.js';

export const BASIC_RESPONSES = ['lowpass', 'highpass', 'bandpass', 'bandstop'] as const;
export const RESPONSES = [
  ...BASIC_RESPONSES,
  'multiband',
  'hilbert',
  'differentiator',
  'double-differentiator',
  'integrator',
  'double-integrator',
] as const;

/**
 * More stages that H1 may be, by the id of their method. A program adds those that it registers,
 * with `declare module 'passband/engine'`, and the other types then take them in.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface AddedStages {}

type AddedStage = AddedStages[keyof AddedStages];
type WithBands = { readonly method: string; readonly bands: unknown };
export type AddedParameterStage = Exclude<AddedStage, WithBands>;

/** A method that designs from bands. */
export type Method =
  | 'butterworth'
  | 'chebyshev1'
  | 'chebyshev2'
  | 'elliptic'
  | 'equiripple'
  | Extract<AddedStage, WithBands>['method'];
export type BasicResponse = (typeof BASIC_RESPONSES)[number];
export type ResponseType = (typeof RESPONSES)[number];

/** The parts of a band that its markers may not move. Locks never change the filter. */
export interface BandLocks {
  readonly from?: boolean;
  readonly to?: boolean;
  readonly level?: boolean;
}

interface BandEdges {
  /** Hz. */
  readonly from: number;
  /** Hz. */
  readonly to: number;
  readonly locks?: BandLocks;
}

export interface Passband extends BandEdges {
  /** Peak-to-peak, dB. */
  readonly ripple: number;
  /** dB; 0 when absent. */
  readonly gain?: number;
}

export interface Stopband extends BandEdges {
  /** dB below 0 dB. */
  readonly attenuation: number;
}

export type Band = Passband | Stopband;

/** A filter described by what it must do. */
export interface Specification {
  readonly method: Method;
  readonly response: ResponseType;
  readonly bands: readonly Band[];
  /** The degree of H(z), or the lowest one that meets the bands. */
  readonly order: number | 'auto';
  /** Equiripple: add 2 to the automatic order. */
  readonly orderMargin?: boolean;
  /** Equiripple: search points per extremum, 16 when absent. */
  readonly gridDensity?: number;
  /** Double differentiator and double integrator: ±90° in place of the true 180°. */
  readonly quadrature?: boolean;
  /** IIR: spend the order's slack as margin inside every limit, so that rounding has room. */
  readonly spendSlack?: boolean;
}

/** A filter described by the parameters of its method, such as an order and a cut-off. */
export interface ParameterStage {
  readonly method: string;
  readonly [parameter: string]: ParameterValue;
}

/** A frequency in Hz and a level in dB. */
export type CurvePoint = readonly [hz: number, db: number];

export type ParameterValue = number | string | boolean | readonly number[] | readonly CurvePoint[];

/** The polar coordinate that dragging leaves alone. */
export type PolarLock = 'radius' | 'frequency';

export interface Root extends Complex {
  readonly lock?: PolarLock;
}

/** H(z) = (gain + j·gainIm) · 10^gainExponent · z^-delay · Π(1 − zero·z⁻¹) / Π(1 − pole·z⁻¹). */
export interface Roots {
  readonly zeros: readonly Root[];
  readonly poles: readonly Root[];
  readonly gain: number;
  readonly gainIm?: number;
  /** Present when the gain does not fit a double, as in narrow filters of high order. */
  readonly gainExponent?: number;
  /** Samples. */
  readonly delay?: number;
}

/** Coefficients of ascending powers of z⁻¹. `bIm` and `aIm` are present only in complex sections. */
export interface Section {
  readonly b: readonly number[];
  readonly a: readonly number[];
  readonly bIm?: readonly number[];
  readonly aIm?: readonly number[];
}

interface UserDefined {
  /** The specification that the filter started from, and is still measured against. */
  readonly specification?: Specification;
}

export interface RootsStage extends Roots, UserDefined {
  readonly method: 'roots';
}

export interface CoefficientsStage extends UserDefined {
  readonly method: 'coefficients';
  readonly sections: readonly Section[];
}

/** One filter that H1 can be, or hold in its chain. */
export type Stage = Specification | ParameterStage | RootsStage | CoefficientsStage;

export interface StageLabels {
  /** Shown in the place of the method's name. */
  readonly name?: string;
  /** False bypasses the stage. */
  readonly enabled?: boolean;
}

export type ChainStage = Stage & StageLabels;

/** Stages in series. Each is measured against its own bands, if it has any. */
export interface Chain {
  readonly method: 'chain';
  readonly stages: readonly ChainStage[];
  /** Bands that the whole cascade is measured against. They do not shape it. */
  readonly specification?: Specification;
}

export type H1 = Specification | RootsStage | CoefficientsStage | AddedParameterStage;

export interface H2Roots extends RootsStage {
  /** Split into biquads. Roots that came from a script's sections are, so they stay stable. */
  readonly biquads?: boolean;
}

/** H2 as a script. */
export interface ScriptStage {
  readonly method?: undefined;
  readonly script: string;
  /** Of its `interface` variables. One that is missing takes its default. */
  readonly values: Readonly<Record<string, number>>;
}

export interface AllpassSection {
  /** Hz. */
  readonly frequency: number;
  readonly radius: number;
  readonly lock?: PolarLock | 'both';
}

export interface Allpass {
  readonly enabled: boolean;
  readonly sections: readonly AllpassSection[];
}

/** Holds the whole cascade at `level` dB at `frequency` Hz. */
export interface LockedGain {
  readonly frequency: number;
  readonly level: number;
}

export interface Implementation {
  readonly arithmetic: 'double' | 'single' | 'fixed';
  /** An FIR reads df1 and df2 as direct, and df2t as transposed; an IIR reads direct as df1. */
  readonly structure: Structure;
  readonly biquads: boolean;
  readonly wordLength: number;
  readonly fractionLength: number;
  readonly accumulatorLength: number;
  readonly overflow: 'saturate' | 'wrap';
  readonly rounding: 'floor' | 'nearest';
  readonly scaling: 'none' | 'l1' | 'l2' | 'linf';
}

/** What the user asked for, as plain, frozen JSON. Frequencies are in Hz and levels in dB. */
export interface Design {
  readonly version: 1;
  readonly fs: number;
  readonly h1: H1 | null;
  readonly h2: H2Roots | ScriptStage | null;
  readonly allpass: Allpass;
  readonly lockedGain?: LockedGain;
  readonly implementation: Implementation;
  readonly notes: string;
  /** Absent until it is changed. It never changes the filter. */
  readonly analyser?: AnalyserSetup;
}
