import { isSpecification } from '../../../design/bands.js';
import { MAX_FIR_ORDER } from '../../../design/limits.js';
import type { Section } from '../../../design/types.js';
import { changeBandMethod } from '../../../editing/specification/specification.js';
import { realizeWith } from '../../../filter/realize.js';
import { StageCache } from '../../../filter/stage-cache.js';
import type { Filter } from '../../../filter/types.js';
import { DEFAULT_FIR_METHOD } from '../../../methods/built-in.js';
import { createProcessor } from '../../../process/create-processor.js';
import { hasFeedback, mergeSections, sectionOf } from '../../../sections/section.js';
import type { Structure } from '../../../structures/structures.js';
import { implementationFix } from '../../fixes.js';
import {
  exactSections,
  floatingPointLimitation,
  structureLimitation,
  withCascade,
} from '../../limitations.js';
import type { LimitationFinder } from '../../limitations.js';
import type { Fix } from '../../types.js';

/** Sums are exact, so these give the same bits, whichever the core uses. */
const SUPPORTED: readonly Structure[] = ['direct', 'transposed'];

/** An impulse response is cut off where it stays below this share of its largest sample. */
const NEGLIGIBLE = 1e-5;

/** Undefined when it rings for longer than an FIR can be. */
function impulseResponse(filter: Filter): Section | undefined {
  if (!filter.stable) return undefined;
  const exact = realizeWith(
    implementationFix(filter.design, '', { arithmetic: 'double' }).design,
    new StageCache(filter),
  );
  const impulse = new Float64Array(2 * MAX_FIR_ORDER).fill(1, 0, 1);
  const { re, im } = createProcessor(exact).processComplex(impulse);
  const sizes = re.map((value, n) => Math.hypot(value, im[n]));
  const floor = NEGLIGIBLE * Math.max(...sizes);
  const length = sizes.findLastIndex((size) => size > floor) + 1;
  if (length === 0 || length > MAX_FIR_ORDER) return undefined;
  return sectionOf({ re: [...re.slice(0, length)], im: [...im.slice(0, length)] }, { re: [1] });
}

/** One FIR leaves nothing of a chain, not even its bypassed stages, so the button says so. */
function inPlaceOfStages({ chain }: Filter): string {
  return chain ? ', in place of all the stages' : '';
}

function asFir(filter: Filter): Fix | undefined {
  const { design, stages } = filter;
  // This also keeps a filter that no FIR can match from starting a long, hopeless design.
  const taps = impulseResponse(filter);
  if (!taps) return undefined;
  return isSpecification(design.h1) && ![...stages.h2, ...stages.allpass].some(hasFeedback)
    ? { label: 'Design an equiripple FIR', design: changeBandMethod(design, DEFAULT_FIR_METHOD) }
    : {
        label: `Use the impulse response as an FIR${inPlaceOfStages(filter)}`,
        design: withCascade(design, [taps]),
      };
}

export const xilinxLimitations: LimitationFinder = (filter) => {
  const { sections, design } = filter;
  if (sections.some(hasFeedback)) {
    const message =
      'The FIR Compiler runs only FIR filters, and this one has feedback. The Verilog target runs IIR filters.';
    return [{ message, createFix: () => asFir(filter) }];
  }
  const createFix = (): Fix => ({
    label: `Multiply the sections into one FIR${inPlaceOfStages(filter)}`,
    design: withCascade(design, [{ ...mergeSections(exactSections(filter)), a: [1] }]),
  });
  const isOneFir = sections.length <= 1 && sections.every(({ a }) => a.length === 1);
  return [
    !isOneFir && { message: 'A .coe file holds one FIR, and this filter is a cascade.', createFix },
    floatingPointLimitation(filter, 'The FIR Compiler'),
    isOneFir &&
      structureLimitation(filter, 'The FIR Compiler', ({ structure }) =>
        SUPPORTED.includes(structure),
      ),
  ];
};
