import type { Implementation } from '../../../design/types.js';
import type { FixedSection } from '../../../fixed/types.js';
import { keptLength, roundingOffset } from '../../../fixed/quantise-section.js';
import { header } from '../../header.js';
import { NAME_OPTION, safeIdentifier } from '../../identifier.js';
import { lines } from '../../layout.js';
import type { Lines } from '../../layout.js';
import { issuesOf } from '../../limitations.js';
import type { Generator } from '../../types.js';
import { xilinxLimitations } from './limits.js';

// The format is that of AMD's FIR Compiler guide, PG149, under "Filter Coefficient Data".

/** Two's complement, sign-extended to whole digits so that the core recognises antisymmetry. */
function hexadecimal(word: number, wordLength: number): string {
  const digits = Math.ceil(wordLength / 4);
  return (word < 0 ? word + 16 ** digits : word).toString(16).padStart(digits, '0');
}

function usage({ b, bIm, postShift }: FixedSection, implementation: Implementation): Lines {
  const { wordLength, fractionLength, overflow } = implementation;
  const shift = fractionLength - postShift;
  const offset = roundingOffset(shift, implementation);
  return [
    'In the FIR Compiler, load this file and choose:',
    `  coefficient sets    ${bIm ? 2 : 1}, of ${b.length} taps`,
    `  coefficients        signed integers, ${wordLength} bits, no fraction bits`,
    `  input data          signed, ${wordLength} bits`,
    '  output rounding     full precision',
    bIm && [
      'Set 0 holds the real parts and set 1 the imaginary parts. Combine them at full precision:',
      '  y.re = set0(x.re) - set1(x.im), y.im = set0(x.im) + set1(x.re)',
    ],
    `A tap stands for integer / 2^${shift}. For the bits of the simulator, take the output and`,
    `${offset > 0 ? `add ${offset}, ` : ''}drop its low ${shift} bits, then ${overflow} to ${keptLength(shift, implementation)} bits.`,
  ];
}

export const generator: Generator = {
  language: 'coe',
  options: {
    name: NAME_OPTION,
    radix: {
      label: 'Radix',
      default: 10,
      choices: [
        { value: 10, label: 'Decimal' },
        { value: 16, label: 'Hexadecimal' },
      ],
    },
  },
  generate(filter, { name, radix }) {
    const issues = issuesOf(filter, xilinxLimitations);
    if (issues.length > 0 || !filter.fixedPoint) return { issues };
    const { implementation } = filter.design;
    const [section] = filter.fixedPoint.sections;
    const words = [...section.b, ...(section.bIm ?? [])].map((word) =>
      radix === 16 ? hexadecimal(word, implementation.wordLength) : String(word),
    );
    const text = lines(
      header(filter, 'coe', usage(section, implementation)),
      `radix=${radix};`,
      'coefdata=',
      `${words.join(',\n')};`,
      '',
    );
    return { files: [{ name: `${safeIdentifier(name, 'text')}.coe`, text }] };
  },
};
