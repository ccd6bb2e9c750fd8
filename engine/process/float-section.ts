import type { Section } from '../design/types.js';
import type { Complex } from '../math/complex.js';
import { isComplex } from '../response/cascade.js';
import type { Structure } from '../structures/structures.js';
import { advance, compileEquations } from './equation-program.js';
import type { EquationProgram } from './equation-program.js';
import type { Kernel } from './kernel.js';
import { sectionEquations } from './section-equations.js';
import { steadyValues } from './steady-state.js';

const { fround } = Math;

/** Runs the equations of any structure in floating point, one operation at a time. */
export class FloatSection implements Kernel {
  readonly state: readonly [re: Float64Array, im: Float64Array];
  private readonly program: EquationProgram;
  private readonly complex: boolean;

  constructor(
    section: Section,
    structure: Structure,
    private readonly single: boolean,
  ) {
    this.program = compileEquations(sectionEquations(section, structure));
    this.complex = isComplex([section]);
    const { valueCount } = this.program;
    this.state = [new Float64Array(valueCount), new Float64Array(valueCount)];
  }

  settle(level: Complex): void {
    const steady = steadyValues(this.program.equations, level);
    this.program.signals.forEach((signal, k) => {
      const { re, im } = steady.get(signal)!;
      this.state[0][k] = this.single ? fround(re) : re;
      this.state[1][k] = this.single ? fround(im) : im;
    });
  }

  run(re: Float64Array, count: number, im: Float64Array): void {
    if (this.complex) this.runComplex(re, count, im);
    else this.runReal(re, count);
  }

  private runReal(samples: Float64Array, count: number): void {
    const { output, targets, ends, sources, gainsRe } = this.program;
    const { single } = this;
    const values = this.state[0];
    for (let n = 0; n < count; n++) {
      advance(values);
      values[0] = single ? fround(samples[n]) : samples[n];
      for (let equation = 0, term = 0; equation < targets.length; equation++) {
        let sum = 0;
        for (const end = ends[equation]; term < end; term++) {
          const product = gainsRe[term] * values[sources[term]];
          sum = single ? fround(sum + fround(product)) : sum + product;
        }
        values[targets[equation]] = sum;
      }
      samples[n] = values[output];
    }
  }

  private runComplex(re: Float64Array, count: number, im: Float64Array): void {
    const { output, targets, ends, sources, hasGain, gainsRe, gainsIm } = this.program;
    const { single } = this;
    const { 0: valuesRe, 1: valuesIm } = this.state;
    for (let n = 0; n < count; n++) {
      advance(valuesRe);
      advance(valuesIm);
      valuesRe[0] = single ? fround(re[n]) : re[n];
      valuesIm[0] = single ? fround(im[n]) : im[n];
      for (let equation = 0, term = 0; equation < targets.length; equation++) {
        let sumRe = 0;
        let sumIm = 0;
        for (const end = ends[equation]; term < end; term++) {
          // The term is (p + jq)·(r + js).
          // prettier-ignore
          const p = gainsRe[term], q = gainsIm[term], r = valuesRe[sources[term]], s = valuesIm[sources[term]];
          // Each case is spelled out, because a rounding helper that is not inlined would allocate.
          if (single) {
            sumRe = fround(sumRe + (hasGain[term] ? fround(fround(p * r) - fround(q * s)) : r));
            sumIm = fround(sumIm + (hasGain[term] ? fround(fround(p * s) + fround(q * r)) : s));
          } else {
            sumRe += hasGain[term] ? p * r - q * s : r;
            sumIm += hasGain[term] ? p * s + q * r : s;
          }
        }
        valuesRe[targets[equation]] = sumRe;
        valuesIm[targets[equation]] = sumIm;
      }
      re[n] = valuesRe[output];
      im[n] = valuesIm[output];
    }
  }
}
