import type { Filter } from '../../../filter/types.js';
import { cascadeOf } from '../../cascade.js';
import type { CascadeSection } from '../../cascade.js';
import { header } from '../../header.js';
import { NAME_OPTION, safeIdentifier } from '../../identifier.js';
import { indent, lines } from '../../layout.js';
import { issuesOf, structureLimitation } from '../../limitations.js';
import { doubleText } from '../../numbers.js';
import type { Generator } from '../../types.js';
import { coefficientArrays } from './coefficients.js';
import { FIXED_STRUCTURES, fixedCascade } from './fixed-point.js';
import { biquadCascade, BODIES, floatCascade } from './floating-point.js';
import type { Part } from './part.js';
import { STANDARD_MODULES } from './standard-modules.js';

function partsOf(filter: Filter): Part[] {
  const cascade = cascadeOf(filter);
  const floating = cascade.filter(({ fixed }) => !fixed);
  const { implementation } = filter.design;
  const single = implementation.arithmetic === 'single';
  if (filter.fixedPoint) {
    const fixed = fixedCascade(filter.fixedPoint, implementation);
    return floating.length > 0 ? [fixed, floatCascade(cascade, false)] : [fixed];
  }
  if (cascade.length === 0) return [];
  return [(!single && biquadCascade(cascade)) || floatCascade(cascade, single)];
}

function filterClass(parts: readonly Part[]): string {
  return `class Filter:
    """The running filter. It keeps its state from one block to the next."""

    def __init__(self):
        self.reset()

    def reset(self):
        """Returns to rest."""
${indent(lines(parts.map(({ reset }) => reset)), 8)}

    def process(self, samples):
        """Filters a block of real or complex samples into a new array."""
        block = np.asarray(samples)
        if block.ndim != 1:
            raise ValueError("Give one channel, as a one-dimensional array.")
        block = block.astype(complex if np.iscomplexobj(block) else float)
${indent(
  lines(
    parts.map(({ process }) => process),
    'return block',
  ),
  8,
)}`;
}

function pythonText(filter: Filter, name: string): string {
  const parts = partsOf(filter);
  const usage = [
    `from ${name} import Filter`,
    'stream = Filter()',
    'y = stream.process(x)  # call it again with the next block',
    filter.fixedPoint && 'Samples are integer / 2**FRACTION_LENGTH.',
  ];
  const blocks = [
    lines(
      header(filter, 'python', usage),
      '',
      parts.map(({ imports }) => imports),
      'import numpy as np',
      '',
      `fs = ${doubleText(filter.design.fs)}  # Hz`,
      coefficientArrays(cascadeOf(filter)),
    ),
    ...parts.flatMap(({ definitions }) => definitions),
    filterClass(parts),
  ];
  return `${blocks.join('\n\n\n')}\n`;
}

const hasCodeFor = ({ structure, fixed }: CascadeSection): boolean =>
  fixed ? FIXED_STRUCTURES.includes(structure) : structure in BODIES;

export const generator: Generator = {
  language: 'python',
  options: { name: NAME_OPTION },
  generate(filter, options) {
    const issues = issuesOf(filter, (one) => [
      structureLimitation(one, 'The Python export', hasCodeFor),
    ]);
    if (issues.length > 0) return { issues };
    const name = safeIdentifier(options.name, 'python', STANDARD_MODULES);
    return { files: [{ name: `${name}.py`, text: pythonText(filter, name) }] };
  },
};
