import type { Implementation } from '../design/types.js';
import { roundingOffset } from '../fixed/quantise-section.js';
import type { FixedSection } from '../fixed/types.js';
import { clamp } from '../math/clamp.js';

/** How one section turns a sum into a word, and where it counts its overflows. */
export class WordStore {
  readonly wordLength: number;
  readonly accumulatorLength: number;
  readonly wraps: boolean;
  /** Bits that a sum is shifted right by. */
  readonly shift: number;
  /** What a sum starts from. */
  readonly offset: number;
  /** A word is from −limit to limit − 1. */
  readonly limit: number;

  /** @param overflows A view of the section's own count. */
  constructor(
    { postShift }: FixedSection,
    implementation: Implementation,
    readonly overflows: Float64Array,
  ) {
    this.wordLength = implementation.wordLength;
    this.accumulatorLength = implementation.accumulatorLength;
    this.wraps = implementation.overflow === 'wrap';
    this.shift = implementation.fractionLength - postShift;
    this.offset = roundingOffset(this.shift, implementation);
    this.limit = 2 ** (this.wordLength - 1);
  }

  /**
   * The word for a steady value. It is rounded as the section's sums are, since a word rounded the
   * other way would not stay, and its first step would make a narrow filter ring.
   */
  steadyWord(value: number): number {
    return clamp(Math.floor(value + this.offset / 2 ** this.shift), -this.limit, this.limit - 1);
  }
}

/** Keeps the low `bits` bits of an integer, up to 32, as two's complement. */
export function wrap(integer: number, bits: number): number {
  return (integer << (32 - bits)) >> (32 - bits);
}
