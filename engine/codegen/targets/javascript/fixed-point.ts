import type { Implementation } from '../../../design/types.js';
import type { FixedPoint } from '../../../fixed/types.js';
import type { Structure } from '../../../structures/structures.js';
import { lines } from '../../layout.js';
import type { Algebra } from './algebra.js';
import type { Part } from './floating-point.js';
import { sectionList } from './section-list.js';

/** The structures that the generated fixed-point code computes. */
export const FIXED_STRUCTURES: readonly Structure[] = [
  'df1',
  'df2',
  'df2t',
  'direct',
  'transposed',
];

const FIT = {
  saturate: `function fit(value, bits) {
  const limit = 1n << BigInt(bits - 1);
  return value < -limit ? -limit : value >= limit ? limit - 1n : value;
}`,
  wrap: 'const fit = (value, bits) => BigInt.asIntN(bits, value);',
};

function converters(fixedPoint: FixedPoint, { rounding }: Implementation): string {
  const { inputFactor, outputFactor } = fixedPoint;
  const offset = rounding === 'nearest' ? ' + 0.5' : '';
  const scaled = inputFactor === 1 ? 'word' : `Math.floor(word / ${1 / inputFactor}${offset})`;
  return `/** Rounds and clips as a converter would. */
function toWord(sample) {
  const limit = 2 ** (wordLength - 1);
  const rounded = Math.floor(sample * 2 ** fractionLength + 0.5) || 0;
  const word = Math.max(-limit, Math.min(rounded, limit - 1));
  return BigInt(${scaled});
}

const toSample = (word) => Number(word) * (${outputFactor} / 2 ** fractionLength);`;
}

function kernels({ rounding }: Implementation, algebra: Algebra): string {
  const zero = algebra.constant('0n', '0n');
  const offset = rounding === 'nearest' ? ' + ((1n << shift) >> 1n)' : '';
  return `/** y = store(sum of b * x + sum of feedback * y). Sums are exact, so this is also the transposed form. */
function directWords(b, feedback, shift) {
  const store = (sum) => fit(fit(sum${offset}, accumulatorLength) >> shift, wordLength);
  const inputs = b.map(() => ${zero});
  const outputs = feedback.map(() => ${zero});
  return (x) => {
    inputs.unshift(x);
    inputs.pop();
    let sum = ${zero};
    for (let k = 0; k < b.length; k++) sum = ${algebra.accumulate('sum', '+', 'b[k]', 'inputs[k]')};
    for (let k = 0; k < feedback.length; k++) sum = ${algebra.accumulate('sum', '+', 'feedback[k]', 'outputs[k]')};
    const y = ${algebra.each('sum', 'store')};
    outputs.unshift(y);
    outputs.pop();
    return y;
  };
}

function fixedSteps(section) {
  const b = ${algebra.coefficients('b', '0n')};
  const feedback = ${algebra.coefficients('feedback', '0n')};
  const shift = BigInt(fractionLength - section.postShift);
  if (section.structure !== 'df2') return [directWords(b, feedback, shift)];
  return [directWords([${algebra.constant('1n << shift', '0n')}], feedback, shift), directWords(b, [], shift)];
}`;
}

/** H1 in BigInt, which never overflows. */
export function fixedCascade(
  fixedPoint: FixedPoint,
  implementation: Implementation,
  algebra: Algebra,
): Part {
  const { wordLength, fractionLength, accumulatorLength, overflow } = implementation;
  const sections = fixedPoint.sections.map(({ sumLength, ...section }) => section);
  return {
    definitions: [
      lines(
        Object.entries({ wordLength, fractionLength, accumulatorLength }).map(
          ([key, bits]) => `export const ${key} = ${bits};`,
        ),
      ),
      lines(
        '/**',
        ' * H1 as it runs. An integer stands for integer * 2 ** (postShift - fractionLength).',
        ' * Feedback is -a1, -a2, ..., so that every product is added.',
        ' */',
        sectionList('fixedSections', sections, (word) => `${word}n`),
      ),
      FIT[overflow],
      converters(fixedPoint, implementation),
      kernels(implementation, algebra),
    ],
    steps: [
      `(x) => ${algebra.each('x', 'toWord')}`,
      '...fixedSections.flatMap(fixedSteps)',
      `(x) => ${algebra.each('x', 'toSample')}`,
    ],
  };
}
