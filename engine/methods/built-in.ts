import type { Chain, ResponseType, Specification } from '../design/types.js';
import { equiripple } from './fir/equiripple.js';
import { gaussian } from './fir/gaussian.js';
import { kaiser } from './fir/kaiser.js';
import { leastSquares } from './fir/least-squares.js';
import { movingAverage } from './fir/moving-average.js';
import { raisedCosine } from './fir/raised-cosine.js';
import { savitzkyGolay } from './fir/savitzky-golay.js';
import { windowMethod } from './fir/window.js';
import { curve } from './fitted/curve.js';
import { weighting } from './fitted/weighting.js';
import { analog } from './iir/analog.js';
import { bessel } from './iir/bessel.js';
import { biquad } from './iir/biquad.js';
import { butterworth, chebyshev1, chebyshev2, elliptic } from './iir/classical.js';
import { exponential } from './iir/exponential.js';
import { fractionalDelay } from './iir/fractional-delay.js';
import { linkwitzRiley } from './iir/linkwitz-riley.js';
import { notch } from './iir/notch.js';
import type { MethodDefinition, ParameterDesigner } from './types.js';

/** By id, in the order of the picker. */
const ENTRIES = {
  butterworth,
  chebyshev1,
  chebyshev2,
  elliptic,
  bessel,
  'linkwitz-riley': linkwitzRiley,
  biquad,
  notch,
  exponential,
  'fractional-delay': fractionalDelay,
  analog,
  equiripple,
  kaiser,
  'least-squares': leastSquares,
  window: windowMethod,
  'moving-average': movingAverage,
  'savitzky-golay': savitzkyGolay,
  gaussian,
  'raised-cosine': raisedCosine,
  weighting,
  curve,
};

// The engine hands a method only values that its own parameters describe.
export const BUILT_IN_METHODS = ENTRIES as unknown as Readonly<Record<string, MethodDefinition>>;

/** An entry that names no type of values designs from bands alone. */
type StageOf<Id, Entry> =
  Entry extends ParameterDesigner<infer Values>
    ? { readonly method: Id } & (string extends keyof Values
        ? Omit<Specification, 'method'>
        : Readonly<Values>)
    : never;

/** The type of the stage of each built-in method, by its id. */
export type BuiltInStages = {
  readonly [Id in keyof typeof ENTRIES]: StageOf<Id, (typeof ENTRIES)[Id]>;
} & { readonly chain: Chain };

/** The method for bands that name none, or whose method cannot make the response. */
export function defaultMethod(response: ResponseType): string {
  return BUILT_IN_METHODS.elliptic.fromBands?.responses.includes(response)
    ? 'elliptic'
    : 'equiripple';
}

/** What is offered where only an FIR will do. */
export const DEFAULT_FIR_METHOD = 'equiripple';
