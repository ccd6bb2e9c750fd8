import type { Structure } from '../structures/structures.js';

/** A section's coefficients as words. Each stands for integer · 2^(postShift − fractionLength). */
export interface FixedSection {
  readonly structure: Structure;
  /** The numerator, with Direct Form II's scaling included. */
  readonly b: readonly number[];
  /** −a[1], −a[2], …: negated, so that every product is added. Empty in an FIR. */
  readonly feedback: readonly number[];
  readonly bIm?: readonly number[];
  readonly feedbackIm?: readonly number[];
  /** From 0 to `fractionLength`. A sum is shifted right by `fractionLength − postShift`. */
  readonly postShift: number;
  /** The bits, with the sign, that hold any sum of this section exactly, whatever the input. */
  readonly sumLength: number;
}

/** H1 as a chip runs it, in the word, accumulator and modes of `design.implementation`. */
export interface FixedPoint {
  /** One for each of `stages.h1`. */
  readonly sections: readonly FixedSection[];
  /** The post-shift that all IIR sections share. Without any, the largest of the FIR sections'. */
  readonly postShift: number;
  /** Powers of two s1…sn: section k runs at 1/sk of the true level. All 1 without scaling. */
  readonly scaleFactors: readonly number[];
  /** 1/s1, applied before the first section. */
  readonly inputFactor: number;
  /** Brings the last section's word back to the true level. A power of two, at least 1. */
  readonly outputFactor: number;
  /** The range of the values that `b` and `feedback` stand for, which decides the post-shift. */
  readonly coefficientRange: { readonly min: number; readonly max: number };
}
