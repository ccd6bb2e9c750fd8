import type { Complex } from '../math/complex.js';

/** Whether a structure is for sections with feedback (IIR) or without (FIR). */
export type StructureKind = 'iir' | 'fir';

/** gain · signal[n − delay]. */
export interface Term {
  /** `x` is the section's input. Every other signal is the result of an equation. */
  readonly signal: string;
  /** In samples. It can be 0 only for `x` and for the result of an earlier equation. */
  readonly delay: number;
  /** Without one, the signal is added as it is, with no multiplication. */
  readonly gain?: Complex;
}

/** signal[n] = the sum of the terms, added from first to last. */
export interface Equation {
  /** `y` is the section's output. */
  readonly signal: string;
  readonly terms: readonly Term[];
  /**
   * Fixed point rounds each result to a word, but keeps a partial sum exact. A partial sum can be
   * used only as the first term of an equation, without a gain.
   */
  readonly isPartialSum?: boolean;
}

/** H(z) = (b[0] + b[1]/z + …) / (1 − feedback[0]/z − feedback[1]/z² − …). */
export interface Coefficients {
  readonly b: readonly Complex[];
  /** −a1, −a2, …: negated, so that every product is added. Empty in an FIR. */
  readonly feedback: readonly Complex[];
}

/** One way to compute a section. `Counterpart` is the name of another structure. */
export interface StructureDefinition<Counterpart extends string> {
  readonly label: string;
  /** For a list that holds only structures of one kind, if `label` says too much there. */
  readonly shortLabel?: string;
  readonly kind: StructureKind;
  /** What sections of the other kind run in when a design chooses this structure. */
  readonly counterpart: Counterpart;
  /** Fixed point rounds `b` and `feedback` to words, so it needs every gain to be one of those. */
  readonly supportsFixedPoint: boolean;
  /**
   * Whether it stores x / A(z), the input after the poles alone. That signal can be far larger than
   * the input and the output, so fixed point applies `implementation.scaling` to it.
   */
  readonly needsScaling: boolean;
  /**
   * The arithmetic of one sample, as difference equations in the order that they are computed.
   * They are also a signal-flow graph: an equation is an adder, and a term is a branch into it.
   */
  equations(coefficients: Coefficients): Equation[];
}
