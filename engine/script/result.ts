import type { SourcePosition } from '../design/design-error.js';
import type { Section } from '../design/types.js';
import { abs, complex, div } from '../math/complex.js';
import { largestCoefficient } from '../math/polynomial.js';
import type { Polynomial } from '../math/polynomial.js';
import { factorsOf } from '../response/factors-of.js';
import { isRepresentable, normaliseSection, scaleSection, sectionOf } from '../sections/section.js';
import { faultAt, withPosition, Refusal } from './faults.js';
import { checkOrder } from './filter-object.js';
import type { RunState } from './run-state.js';
import { closest } from '../design/suggest.js';
import { asMatrix, describe, elementAt, isScalar, isVector } from './values.js';
import type { Matrix } from './values.js';
import { RESULTS } from './words.js';

/** Imaginary parts that are all below this fraction of the largest coefficient are round-off. */
const IMAGINARY_ROUND_OFF = 8 * Number.EPSILON;
/** The steps counted for measuring and drawing the result, so that the limit covers those too. */
const STEPS_PER_ORDER_SQUARED = 10;
const STEPS_PER_SECTION_SQUARED = 2000;
/** A longer numerator with linear phase is measured without its zeros. */
const LONGEST_ALWAYS_SOLVED = 16;

interface Result {
  readonly matrix: Matrix;
  readonly at: SourcePosition;
}

/**
 * The sections of Gain · Num / Den. If Num and Den came unchanged from a filter object, these are
 * that object's sections, which are more accurate than its polynomials. Otherwise there is one
 * section.
 */
export function resultSections(state: RunState, end: SourcePosition): Section[] {
  const [top, bottom, gain] = (['Num', 'Den', 'Gain'] as const).map((name) =>
    resultOf(name, state, end),
  );
  if (abs(elementAt(bottom.matrix, 0)) === 0) {
    throw faultAt(bottom.at, 'the first element of Den must not be 0. It is usually 1.');
  }
  const [numerator, denominator] = [top.matrix, bottom.matrix];
  const source = [...state.filtersRead].find(
    (filter) => isSame(filter.numerator, numerator) && isSame(filter.denominator, denominator),
  );
  const factor = div(elementAt(gain.matrix, 0), complex(source?.gain ?? 1));
  withPosition(top.at, () =>
    state.countSteps(STEPS_PER_SECTION_SQUARED * (source?.sections.length ?? 1) ** 2),
  );
  const unscaled = source?.sections ?? [
    sectionOf(withoutImaginaryNoise(numerator), withoutImaginaryNoise(denominator)),
  ];
  const sections = unscaled.map((section, k) =>
    normaliseSection(k === unscaled.length - 1 ? scaleSection(section, factor) : section),
  );
  if (!sections.every(isRepresentable)) {
    throw faultAt(
      gain.at,
      'Gain · Num / Den overflows or vanishes in double precision. Bring it nearer to 1.',
    );
  }
  for (const section of sections) {
    withPosition(bottom.at, () => findRoots(section, 'denominator', state));
    withPosition(top.at, () => findRoots(section, 'numerator', state));
  }
  return sections;
}

function resultOf(name: keyof typeof RESULTS, state: RunState, end: SourcePosition): Result {
  const variable = state.variables.get(name);
  if (!variable) {
    const others = [...state.variables.keys()].filter((other) => !Object.hasOwn(RESULTS, other));
    const misspelt = closest(name, others);
    if (misspelt?.toLowerCase() === name.toLowerCase()) {
      throw faultAt(
        state.variables.get(misspelt)?.at ?? end,
        `the script never sets ${name}. Write ${name} for ${misspelt}.`,
      );
    }
    throw faultAt(
      end,
      `the script never sets ${name}. Add a line such as ${name} = ${RESULTS[name]};`,
    );
  }
  const { value, at } = variable;
  return withPosition(at, () => {
    const matrix = asMatrix(value);
    if (name === 'Gain' ? !isScalar(matrix) : !isVector(matrix) || matrix.re.length === 0) {
      const wanted = name === 'Gain' ? 'one number' : 'a vector of coefficients';
      throw new Refusal(`${name} must be ${wanted}, not ${describe(matrix)}.`);
    }
    if (largestCoefficient(matrix) === 0)
      throw new Refusal(`${name} is 0, so there is no filter. Give it another value.`);
    checkOrder(matrix.re.length - 1);
    return { matrix, at };
  });
}

function isSame(x: Polynomial, y: Polynomial): boolean {
  return (
    x.re.length === y.re.length &&
    x.re.every((value, k) => value === y.re[k] && (x.im?.[k] ?? 0) === (y.im?.[k] ?? 0))
  );
}

/** A product of conjugate factors is real but for round-off, which must not make the filter complex. */
function withoutImaginaryNoise({ re, im }: Polynomial): Polynomial {
  const floor = IMAGINARY_ROUND_OFF * largestCoefficient({ re });
  return re[0] === 0 || im?.some((value) => Math.abs(value) > floor) ? { re, im } : { re };
}

/** Stability and phase need these roots. Finding them here counts their work and places a failure. */
function findRoots(
  section: Section,
  side: 'numerator' | 'denominator',
  { countSteps }: RunState,
): void {
  const factor = factorsOf(section)[side];
  countSteps(STEPS_PER_ORDER_SQUARED * factor.degree ** 2);
  const isPlainFir = section.a.length === 1 && factor.isLinearPhase;
  if (isPlainFir && factor.degree > LONGEST_ALWAYS_SOLVED) return;
  factor.findRoots(countSteps);
}
