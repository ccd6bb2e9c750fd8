import type { Implementation } from '../../../design/types.js';
import type { FixedPoint } from '../../../fixed/types.js';
import type { ByStructure, Structure } from '../../../structures/structures.js';
import type { CascadeSection } from '../../cascade.js';
import { indent, lines } from '../../layout.js';
import { LOCAL, REMARK } from './dialect.js';
import type { Part } from './dialect.js';
import { pass, sectionLoops } from './loops.js';

// These languages have no wide integers, or saturate them. So words are held in doubles, and a sum
// that could outgrow their 53 bits is formed from halves of 16.
const EXACT_DOUBLE_BITS = 53;

const RUN_WORDS = `function [y, past] = ${LOCAL}run_words(b, f, bits, x, past)
  ${REMARK} y = store(sum of b * x + sum of f * y). A word is a row: [real, imaginary].
  ${REMARK} Sums are exact, so a transposed form gives the same bits as this.
  count = size(x, 1);
  taps = length(b);
  order = length(f);
  if isempty(past)
    past = zeros(taps - 1 + order, 2);
  end
  c = [b; f];
  x = [past(1:taps - 1, :); x];
  y = [past(taps:taps - 1 + order, :); zeros(count, 2)];
  for n = 1:count
    y(order + n, :) = ${LOCAL}store(c, [x(n + taps - 1:-1:n, :); y(n + order - 1:-1:n, :)], bits);
  end
  past = [x(count + 1:count + taps - 1, :); y(count + 1:count + order, :)];
  y = y(order + 1:order + count, :);
end`;

const [B, FEEDBACK] = ['c.b_integers{k}', 'c.feedback_integers{k}'];
const ONE_SUM = pass(`${LOCAL}run_words`, `${B}, ${FEEDBACK}, bits`);

/** The calls that run section k in fixed point. */
export const FIXED_PASSES: ByStructure<string> = {
  df1: ONE_SUM,
  df2: lines(
    pass(`${LOCAL}run_words`, `2^bits, ${FEEDBACK}, bits`, 2),
    pass(`${LOCAL}run_words`, `${B}, [], bits`),
  ),
  df2t: ONE_SUM,
  direct: ONE_SUM,
  transposed: ONE_SUM,
};

const FIT = {
  saturate: 'v = max(-2^(bits - 1), min(v, 2^(bits - 1) - 1));',
  wrap: 'v = v - 2^bits * floor(v / 2^bits + 0.5);',
};

function storeFunction({ sections }: FixedPoint, implementation: Implementation): string {
  const { wordLength, accumulatorLength, overflow, rounding } = implementation;
  const offset = rounding === 'nearest' ? ' + floor(2^(bits - 1))' : '';
  const upper = 'high * 2^(32 - bits)';
  const wide = `${REMARK} The sum outgrows a double, so it is formed from halves, as high * 2^32 + low.
c_high = floor(c / 65536);
c_low = c - c_high * 65536;
w_high = floor(w / 65536);
w_low = w - w_high * 65536;
middle = c_high.' * w_low + c_low.' * w_high;
carry = floor(middle / 65536);
high = c_high.' * w_high + carry;
low = c_low.' * w_low + (middle - carry * 65536) * 65536${offset};
word = ${overflow === 'wrap' ? `${LOCAL}fit(${upper}, 32)` : upper} + floor(low / 2^bits);`;
  const body = lines(
    `${REMARK} Turns the exact sum of c * w into a word, shifting it right by bits.`,
    sections.some(({ bIm, feedbackIm }) => bIm ?? feedbackIm) && [
      'c = [real(c); imag(c)];',
      'w = [w; -w(:, 2), w(:, 1)];',
    ],
    sections.some(({ sumLength }) => sumLength > EXACT_DOUBLE_BITS)
      ? wide
      : `word = floor((c.' * w${offset}) / 2^bits);`,
    `${REMARK} It must fit the word, and what the shift leaves of the accumulator.`,
    `word = ${LOCAL}fit(word, min(${wordLength}, ${accumulatorLength} - bits));`,
  );
  return lines(`function word = ${LOCAL}store(c, w, bits)`, indent(body, 2), 'end');
}

function toWordsFunction({ inputFactor }: FixedPoint, implementation: Implementation): string {
  const { wordLength, fractionLength, rounding } = implementation;
  const offset = rounding === 'nearest' ? ' + 0.5' : '';
  return lines(
    `function w = ${LOCAL}to_words(x)`,
    `  ${REMARK} Rounds and clips as a converter would.`,
    `  w = floor([real(x), imag(x)] * 2^${fractionLength} + 0.5);`,
    '  w(isnan(w)) = 0;',
    `  w = max(-2^${wordLength - 1}, min(w, 2^${wordLength - 1} - 1));`,
    inputFactor !== 1 &&
      `  w = floor(w / ${1 / inputFactor}${offset});  ${REMARK} the input factor`,
    'end',
  );
}

export function fixedCascade(
  cascade: readonly CascadeSection[],
  fixedPoint: FixedPoint,
  implementation: Implementation,
): Part {
  const { fractionLength, overflow } = implementation;
  const { outputFactor } = fixedPoint;
  const bodyOf = (structure: Structure): string =>
    lines(`bits = ${fractionLength} - c.post_shift(k);`, FIXED_PASSES[structure]);
  const steps = `y = ${LOCAL}to_words(y);
${sectionLoops(cascade, ({ fixed }) => Boolean(fixed), bodyOf)}
y = y${outputFactor === 1 ? '' : ` * ${outputFactor}`} / 2^${fractionLength};
if max(abs(y(:, 2))) > 0
  y = complex(y(:, 1), y(:, 2));
else
  y = y(:, 1);
end`;
  return {
    steps,
    functions: [
      toWordsFunction(fixedPoint, implementation),
      RUN_WORDS,
      storeFunction(fixedPoint, implementation),
      `function v = ${LOCAL}fit(v, bits)\n  ${FIT[overflow]}\nend`,
    ],
  };
}
