import { MAX_STAGE_ORDER } from '../design/limits.js';
import type { Section } from '../design/types.js';
import { abs, complex } from '../math/complex.js';
import { multiply, trim } from '../math/polynomial.js';
import type { Polynomial } from '../math/polynomial.js';
import type { StepCounter } from '../math/step-counter.js';
import { denominatorOf, hasFeedback, numeratorOf, orderOf } from '../sections/section.js';
import { Refusal } from './faults.js';
import { STEPS_PER_ELEMENT } from './limits.js';
import { checkSize } from './values.js';
import type { DigitalFilter } from './values.js';

/**
 * The gain stays between this and its inverse. The rest of a more extreme gain remains in the
 * numerator, so that both fit a double.
 */
const LARGEST_GAIN = 1e200;
const STEPS_PER_SECTION = 20_000;

export function checkOrder(order: number): void {
  if (order <= MAX_STAGE_ORDER) return;
  throw new Refusal(
    `this filter has order ${order}, and the limit is ${MAX_STAGE_ORDER}. Shorten it.`,
  );
}

/** Multiplies two polynomials, after checking the size of the product and counting its steps. */
export function multiplyCounted(x: Polynomial, y: Polynomial, countSteps: StepCounter): Polynomial {
  checkSize(x.re.length + y.re.length - 1);
  countSteps(
    (x.im || y.im ? 24 : 6) * x.re.length * y.re.length + 20 * (x.re.length + y.re.length),
  );
  return multiply(x, y);
}

/**
 * Multiplies the even and the odd factors separately. Neighbouring sections have similar roots, and
 * a product of only those would have huge coefficients that cancel later.
 */
function productOf(factors: readonly Polynomial[], countSteps: StepCounter): Polynomial {
  if (factors.length === 1) return factors[0];
  const [even, odd] = [0, 1].map((parity) =>
    productOf(
      factors.filter((_, k) => k % 2 === parity),
      countSteps,
    ),
  );
  return multiplyCounted(even, odd, countSteps);
}

/**
 * The value that a design function returns. An FIR filter keeps its taps and has a gain of 1. In an
 * IIR filter each section's numerator is scaled to start with ±1, and the factors go into `gain`.
 */
export function filterObject(
  sections: readonly Section[],
  edges: readonly number[],
  countSteps: StepCounter,
): DigitalFilter {
  checkOrder(orderOf(sections));
  countSteps(
    STEPS_PER_ELEMENT * (orderOf(sections) + edges.length) + STEPS_PER_SECTION * sections.length,
  );
  const isRecursive = sections.some(hasFeedback);
  let gain = 1;
  const numerators = sections.map(numeratorOf).map(({ re, im }) => {
    const trimmed = trim({ re, im });
    const lead = abs(complex(trimmed.re[0], trimmed.im?.[0]));
    const fits = gain * lead < LARGEST_GAIN && gain * lead > 1 / LARGEST_GAIN;
    const share = isRecursive && re.length <= 3 && fits ? lead : 1;
    const divide = (value: number): number => value / share;
    gain *= share;
    return { re: re.map(divide), im: im?.map(divide) };
  });
  const numerator = productOf(numerators, countSteps);
  const denominator = productOf(sections.map(denominatorOf), countSteps);
  if (![numerator, denominator].every(({ re }) => re.every(Number.isFinite))) {
    throw new Refusal(
      'the coefficients of this filter are not finite. Lower its order or its gain.',
    );
  }
  return { kind: 'digital', numerator, denominator, gain, sections, edges: [...new Set(edges)] };
}
