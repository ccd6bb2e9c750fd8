import type { EquationProgram } from './equation-program.js';
import { wrap } from './word-store.js';
import type { WordStore } from './word-store.js';

const TWO_32 = 2 ** 32;
/** This many products of up to 2^62, summed in a double, are off by less than 2^30. */
const TERMS_PER_CARRY = 1024;

/**
 * A sum of 32-bit products that is exact at any length, without BigInt. Integer multiplication
 * gives its low 32 bits, and a sum in doubles is accurate enough to give the bits above them.
 */
export class ExactSum {
  /** The sum is high · 2^32 + low, with low from 0 to 2^32 − 1. */
  private high = 0;
  private low = 0;
  private readonly step: number;
  /** The accumulator's limit: of `high` when it is longer than 32 bits, else of the whole sum. */
  private readonly accumulatorLimit: number;

  constructor(
    private readonly word: WordStore,
    private readonly program: EquationProgram,
  ) {
    const bits = word.accumulatorLength;
    this.step = 1 / 2 ** word.shift;
    this.accumulatorLimit = 2 ** (bits > 32 ? bits - 33 : bits - 1);
  }

  clear(): void {
    this.high = 0;
    this.low = this.word.offset;
  }

  /** Adds sign · Σ gain · word over the terms of one of the program's equations. */
  addProducts(equation: number, gains: Float64Array, words: Int32Array, sign: 1 | -1): void {
    const { ends, sources } = this.program;
    const start = equation > 0 ? ends[equation - 1] : 0;
    for (let first = start; first < ends[equation]; first += TERMS_PER_CARRY) {
      const end = Math.min(first + TERMS_PER_CARRY, ends[equation]);
      let estimate = 0;
      let bits = 0;
      for (let term = first; term < end; term++) {
        const word = words[sources[term]];
        estimate += gains[term] * word;
        bits = (bits + Math.imul(gains[term], word)) | 0;
      }
      const low = (this.low + Math.imul(sign, bits)) >>> 0;
      this.high += Math.floor((this.low + sign * estimate - low) / TWO_32 + 0.5);
      this.low = low;
    }
  }

  /** Fits the sum to the accumulator, shifts it, and fits that to a word. */
  store(target: Int32Array, index: number): void {
    const { shift, limit, wraps, wordLength, overflows } = this.word;
    const accumulatorOverflowed = this.fitAccumulator();
    const { high, low } = this;
    const result = high * TWO_32 * this.step + (low >>> shift);
    const fits = result >= -limit && result < limit;
    if (accumulatorOverflowed || !fits) overflows[0]++;
    if (fits) target[index] = result;
    else if (wraps)
      target[index] = wrap(shift ? (high << (32 - shift)) | (low >>> shift) : low, wordLength);
    else target[index] = result < 0 ? -limit : limit - 1;
  }

  /** Returns whether it overflowed. */
  private fitAccumulator(): boolean {
    const { accumulatorLength: bits, wraps } = this.word;
    const limit = this.accumulatorLimit;
    const value = bits > 32 ? this.high : this.high * TWO_32 + this.low;
    if (value >= -limit && value < limit) return false;

    const saturated = value < 0 ? -limit : limit - 1;
    if (bits > 32) {
      this.high = wraps ? wrap(value, bits - 32) : saturated;
      if (!wraps) this.low = value < 0 ? 0 : TWO_32 - 1;
    } else {
      const fitted = wraps ? wrap(this.low, bits) : saturated;
      this.high = fitted < 0 ? -1 : 0;
      this.low = fitted >>> 0;
    }
    return true;
  }
}
