import type { Implementation } from '../../../design/types.js';
import { keptLength, roundingOffset } from '../../../fixed/quantise-section.js';
import type { FixedSection } from '../../../fixed/types.js';
import { padded } from '../../cascade.js';
import { indent, lines } from '../../layout.js';
import type { Lines } from '../../layout.js';
import { literal, signed, streamModule } from './syntax.js';

/** The wires that add up `products` and store them as the word `y`, and the width of their sum. */
function sumToWord(
  sections: readonly FixedSection[],
  implementation: Implementation,
  products: string,
): { readonly sumLength: number; readonly wires: Lines } {
  const { wordLength, fractionLength, overflow } = implementation;
  const shift = fractionLength - sections[0].postShift;
  const kept = keptLength(shift, implementation);
  const top = shift + kept - 1;
  const exact = Math.max(...sections.map(({ sumLength }) => sumLength));
  const sumLength = Math.max(top + 1, overflow === 'wrap' ? wordLength : exact);
  const offset = roundingOffset(shift, implementation);
  const word = `$signed(sum[${top}:${shift}])`;
  const limit = 2 ** (kept - 1);
  const wire = `wire ${signed(wordLength)} y =`;
  return {
    sumLength,
    wires: [
      `wire ${signed(sumLength)} sum = ${products}${offset > 0 ? ` + ${literal(offset, sumLength)}` : ''};`,
      overflow === 'saturate' && sumLength > top + 1
        ? [
            `wire fits = &sum[${sumLength - 1}:${top}] | ~|sum[${sumLength - 1}:${top}];`,
            `${wire} fits ? ${word} : sum[${sumLength - 1}] ? ${literal(-limit, wordLength)} : ${literal(limit - 1, wordLength)};`,
          ]
        : `${wire} ${word};`,
    ],
  };
}

function registers(reset: Lines, step: Lines): Lines {
  return [
    'always @(posedge clk) begin',
    '    out_valid <= in_valid && !rst;',
    '    if (rst) begin',
    indent(lines('out_data <= 0;', reset), 8),
    '    end else if (in_valid) begin',
    indent(lines('out_data <= y;', step), 8),
    '    end',
    'end',
  ];
}

const PARAMETERS = ['B0', 'B1', 'B2', 'F1', 'F2'];

export function biquadParameters({ b, feedback }: FixedSection, wordLength: number): string {
  const words = [...padded(b, 3), ...padded(feedback, 2)];
  return PARAMETERS.map((id, k) => `.${id}(${literal(words[k], wordLength)})`).join(', ');
}

/** One module for all of `sections`, which share a post-shift. */
export function biquadModule(
  name: string,
  sections: readonly FixedSection[],
  implementation: Implementation,
): string {
  const { wordLength, fractionLength } = implementation;
  const products = 'B0 * in_data + B1 * x1 + B2 * x2 + F1 * out_data + F2 * y2';
  return streamModule(
    [
      `// Direct Form I. F1 and F2 are -a1 and -a2. A coefficient stands for integer / 2^${fractionLength - sections[0].postShift}.`,
      `module ${name} #(`,
      PARAMETERS.map((id) => `    parameter ${signed(wordLength)} ${id} = 0`).join(',\n'),
      ')',
    ],
    wordLength,
    'reg',
    `reg ${signed(wordLength)} x1, x2, y2; // out_data is y1`,
    sumToWord(sections, implementation, products).wires,
    '',
    registers(
      ['x1 <= 0;', 'x2 <= 0;', 'y2 <= 0;'],
      ['x1 <= in_data;', 'x2 <= x1;', 'y2 <= out_data;'],
    ),
  );
}

/** An FIR, or an IIR of any order. Its sums are exact, so it gives the bits of the direct form. */
export function transposedModule(
  name: string,
  section: FixedSection,
  implementation: Implementation,
): string {
  const { wordLength, fractionLength } = implementation;
  const { b, feedback, postShift } = section;
  const order = Math.max(b.length - 1, feedback.length);
  const isIir = feedback.length > 0;
  const constants = (id: string, first: number, words: readonly number[]): Lines => [
    `wire ${signed(wordLength)} ${id} [${first}:${order}];`,
    words.map((word, k) => `assign ${id}[${first + k}] = ${literal(word, wordLength)};`),
    '',
  ];
  const products = `b[0] * in_data${order > 0 ? ' + partial[1]' : ''}`;
  const { sumLength, wires } = sumToWord([section], implementation, products);
  const termsAt = (k: string | number): string =>
    `b[${k}] * in_data${isIir ? ` + f[${k}] * y` : ''}`;
  return streamModule(
    [
      `// Transposed form${isIir ? ', where f[k] is -a[k]' : ''}. A coefficient stands for integer / 2^${fractionLength - postShift}.`,
      `module ${name}`,
    ],
    wordLength,
    'reg',
    constants('b', 0, padded(b, order + 1)),
    isIir && constants('f', 1, padded(feedback, order)),
    order > 0 && [`(* mem2reg *) reg ${signed(sumLength)} partial [1:${order}];`, 'integer k;'],
    wires,
    '',
    registers(
      order > 0 && `for (k = 1; k <= ${order}; k = k + 1) partial[k] <= 0;`,
      order > 0 && [
        order > 1 &&
          `for (k = 1; k < ${order}; k = k + 1) partial[k] <= partial[k + 1] + ${termsAt('k')};`,
        `partial[${order}] <= ${termsAt(order)};`,
      ],
    ),
  );
}
