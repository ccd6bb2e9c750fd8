import type { Implementation } from '../../../design/types.js';
import type { FixedPoint, FixedSection } from '../../../fixed/types.js';
import type { Structure } from '../../../structures/structures.js';
import { bracketed, indent, lines } from '../../layout.js';
import type { Part } from './part.js';

/** The structures that the generated fixed-point code computes. */
export const FIXED_STRUCTURES: readonly Structure[] = [
  'df1',
  'df2',
  'df2t',
  'direct',
  'transposed',
];

function sectionLiteral(section: FixedSection): string {
  const { structure, b, feedback, bIm, feedbackIm, postShift } = section;
  const lists = Object.entries({ b, feedback, b_im: bIm, feedback_im: feedbackIm });
  return lines(
    '{',
    `    "structure": "${structure}",`,
    `    "post_shift": ${postShift},`,
    lists.map(
      ([key, words]) => words && indent(`"${key}": ${bracketed(words.map(String), 4)},`, 4),
    ),
    '},',
  );
}

function constants(fixedPoint: FixedPoint, implementation: Implementation): string {
  return `WORD_LENGTH = ${implementation.wordLength}
FRACTION_LENGTH = ${implementation.fractionLength}
ACCUMULATOR_LENGTH = ${implementation.accumulatorLength}
INPUT_SHIFT = ${Math.round(-Math.log2(fixedPoint.inputFactor))}
OUTPUT_FACTOR = ${fixedPoint.outputFactor}

# H1 as it runs. An integer stands for integer * 2**(post_shift - FRACTION_LENGTH).
# Feedback is -a1, -a2, ..., so that every product is added.
fixed_sections = [
${indent(lines(fixedPoint.sections.map(sectionLiteral)), 4)}
]`;
}

const FIT = {
  saturate: 'return max(-limit, min(value, limit - 1))',
  wrap: 'return (value + limit) % (2 * limit) - limit',
};

function arithmetic({ overflow, rounding }: Implementation): string[] {
  const offset = rounding === 'nearest' ? ' + (1 << shift >> 1)' : '';
  const inputOffset = rounding === 'nearest' ? ' + (1 << INPUT_SHIFT >> 1)' : '';
  return [
    `def _fit(value, bits):
    limit = 1 << (bits - 1)
    ${FIT[overflow]}`,
    `def _store(total, shift):
    """Turns an exact sum into a word."""
    return _fit(_fit(total${offset}, ACCUMULATOR_LENGTH) >> shift, WORD_LENGTH)`,
    `def _to_words(samples):
    """Rounds and clips as a converter would, then applies the input factor."""
    limit = 2.0 ** (WORD_LENGTH - 1)
    words = np.nan_to_num(np.floor(samples * 2.0**FRACTION_LENGTH + 0.5))
    return [(int(word)${inputOffset}) >> INPUT_SHIFT for word in np.clip(words, -limit, limit - 1)]`,
  ];
}

const SECTION_CLASS = `class _FixedSection:
    """Sums are exact, so a transposed form gives the bits of the direct one, and runs as that."""

    def __init__(self, structure, post_shift, b, feedback, b_im=(), feedback_im=()):
        self.is_df2 = structure == "df2"
        self.shift = FRACTION_LENGTH - post_shift
        self.b, self.feedback = (b, b_im), (feedback, feedback_im)
        # Real and imaginary delay lines, newest first.
        self.inputs = [deque(maxlen=len(b)) for _ in range(2)]
        self.results = [deque(maxlen=len(feedback)) for _ in range(2)]

    def step(self, x):
        """Takes and returns one sample: [real] or [real, imaginary]."""
        if self.is_df2:
            w = self._recurse([word << self.shift for word in x])
            return [_store(total, self.shift) for total in self._forward(w)]
        return self._recurse(self._forward(x))

    def _forward(self, x):
        for line, word in zip(self.inputs, x):
            line.appendleft(word)
        return [_dot(self.b, self.inputs, part) for part in range(len(x))]

    def _recurse(self, totals):
        y = [
            _store(total + _dot(self.feedback, self.results, part), self.shift)
            for part, total in enumerate(totals)
        ]
        for line, word in zip(self.results, y):
            line.appendleft(word)
        return y`;

const DOT = `def _dot(coefficients, lines, part):
    """The real (0) or imaginary (1) part of a sum of products."""
    straight = sum(map(mul, coefficients[0], lines[part]))
    crossed = sum(map(mul, coefficients[1], lines[1 - part]))
    return straight + crossed if part else straight - crossed`;

/** H1 in Python's integers, which never overflow. */
export function fixedCascade(fixedPoint: FixedPoint, implementation: Implementation): Part {
  const isComplex = fixedPoint.sections.some(({ bIm, feedbackIm }) => bIm ?? feedbackIm);
  return {
    imports: 'from collections import deque\nfrom operator import mul\n',
    definitions: [
      constants(fixedPoint, implementation),
      ...arithmetic(implementation),
      DOT,
      SECTION_CLASS,
    ],
    reset: `self._fixed = [_FixedSection(**section) for section in fixed_sections]
self._is_complex = ${isComplex ? 'True' : 'False'}`,
    process: `self._is_complex |= np.iscomplexobj(block)
parts = [block.real, block.imag] if self._is_complex else [block]
words = list(zip(*map(_to_words, parts)))
for section in self._fixed:
    words = [section.step(sample) for sample in words]
block = np.array([complex(*word) if self._is_complex else word[0] for word in words])
block = block * (OUTPUT_FACTOR / 2.0**FRACTION_LENGTH)`,
  };
}
