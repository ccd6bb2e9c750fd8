import { checkKnownOptions, checkList } from '../../design/check-options.js';
import { DesignError } from '../../design/design-error.js';
import type { Section } from '../../design/types.js';
import { abs, complex, scale } from '../../math/complex.js';
import { expandRoots } from '../../math/expand-roots.js';
import { polynomialRoots } from '../../math/polynomial-roots.js';
import { largestCoefficient, trim } from '../../math/polynomial.js';
import type { Polynomial } from '../../math/polynomial.js';
import { IGNORE_STEPS } from '../../math/step-counter.js';
import type { StepCounter } from '../../math/step-counter.js';
import { denominatorOf, numeratorOf, sectionOf } from '../../sections/section.js';

/**
 * A coefficient below this fraction of the largest is round-off. At either end of the polynomial it
 * would give a spurious root near 0 or infinity.
 */
const NEGLIGIBLE = 1e-16;
const COEFFICIENTS = ['b', 'a', 'bIm', 'aIm'] as const;
const EXPANDING_STEPS_PER_ROOT_SQUARED = 20;

/**
 * The same magnitude with the least delay: zeros outside the unit circle are reflected inside it.
 * @throws DesignError for sections that are not lists of finite numbers.
 * @throws RangeError when the zeros cannot be found.
 */
export function toMinimumPhase(
  sections: readonly Section[],
  countSteps: StepCounter = IGNORE_STEPS,
): Section[] {
  checkSections(sections);
  return sections.map((one) =>
    sectionOf(reflected(numeratorOf(one), countSteps), denominatorOf(one)),
  );
}

function checkSections(sections: unknown): void {
  if (!Array.isArray(sections)) {
    throw new DesignError('sections', 'sections must be a list, such as [{ b: [1, 2], a: [1] }].');
  }
  (sections as Section[]).forEach((section, index) => {
    checkKnownOptions(section, COEFFICIENTS);
    for (const key of COEFFICIENTS) {
      const list = section[key];
      if (list !== undefined || key === 'b' || key === 'a') {
        checkList(`sections[${index}].${key}`, Array.from(list ?? []));
      }
    }
  });
}

function reflected(given: Polynomial, countSteps: StepCounter): Polynomial {
  const floor = NEGLIGIBLE * largestCoefficient(given);
  const clean = (value: number): number => (Math.abs(value) < floor ? 0 : value);
  const polynomial = trim({ re: given.re.map(clean), im: given.im?.map(clean) });
  const roots = polynomialRoots(polynomial, undefined, countSteps);
  countSteps(EXPANDING_STEPS_PER_ROOT_SQUARED * roots.length ** 2);

  // On the unit circle, |1 − r·z⁻¹| = |r|·|1 − z⁻¹/r*|.
  const gain = roots.reduce(
    (product, root) => product * Math.max(abs(root), 1),
    Math.hypot(polynomial.re[0], polynomial.im?.[0] ?? 0),
  );
  const inside = roots.map((root) => (abs(root) > 1 ? scale(root, abs(root) ** -2) : root));
  const { re, im } = expandRoots(inside, { value: complex(gain), twos: 0 });
  return { re: given.re.map((_, k) => re[k] ?? 0), im: im && given.re.map((_, k) => im[k] ?? 0) };
}
