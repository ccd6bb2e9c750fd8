import type { FixedSection } from '../fixed/types.js';
import type { Complex } from '../math/complex.js';
import { equationsOf } from '../structures/equations.js';
import { advance, compileEquations } from './equation-program.js';
import type { EquationProgram } from './equation-program.js';
import { ExactSum } from './exact-sum.js';
import type { Kernel } from './kernel.js';
import { steadyValues } from './steady-state.js';
import type { WordStore } from './word-store.js';

export function isComplexSection({ bIm, feedbackIm }: FixedSection): boolean {
  return Boolean(bIm ?? feedbackIm);
}

/** Runs the equations of any structure in fixed point, at every width. Samples are integers. */
export class FixedSectionKernel implements Kernel {
  readonly state: readonly [re: Int32Array, im: Int32Array];
  private readonly program: EquationProgram;
  private readonly sum: ExactSum;
  private readonly complex: boolean;

  constructor(
    section: FixedSection,
    private readonly word: WordStore,
  ) {
    const equations = equationsOf(section.structure, section);
    this.program = compileEquations(equations, 2 ** word.shift);
    this.sum = new ExactSum(word, this.program);
    this.complex = isComplexSection(section);
    const { valueCount } = this.program;
    this.state = [new Int32Array(valueCount), new Int32Array(valueCount)];
  }

  settle(level: Complex): void {
    const { program, word, state } = this;
    const steady = steadyValues(program.equations, level, 2 ** word.shift);
    program.signals.forEach((signal, k) => {
      const { re, im } = steady.get(signal)!;
      state[0][k] = word.steadyWord(re);
      state[1][k] = word.steadyWord(im);
    });
  }

  run(re: Float64Array, count: number, im: Float64Array): void {
    const { output, targets, gainsRe, gainsIm } = this.program;
    const { sum, complex } = this;
    const { 0: wordsRe, 1: wordsIm } = this.state;
    for (let n = 0; n < count; n++) {
      advance(wordsRe);
      wordsRe[0] = re[n];
      if (complex) {
        advance(wordsIm);
        wordsIm[0] = im[n];
      }
      for (let equation = 0; equation < targets.length; equation++) {
        sum.clear();
        sum.addProducts(equation, gainsRe, wordsRe, 1);
        if (complex) sum.addProducts(equation, gainsIm, wordsIm, -1);
        sum.store(wordsRe, targets[equation]);
        if (!complex) continue;
        sum.clear();
        sum.addProducts(equation, gainsRe, wordsIm, 1);
        sum.addProducts(equation, gainsIm, wordsRe, 1);
        sum.store(wordsIm, targets[equation]);
      }
      re[n] = wordsRe[output];
      if (complex) im[n] = wordsIm[output];
    }
  }
}
