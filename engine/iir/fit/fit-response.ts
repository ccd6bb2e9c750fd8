import {
  checkFrequencies,
  checkKnownOptions,
  checkList,
  checkRange,
  checkSampleRate,
  checkWhole,
} from '../../design/check-options.js';
import { DesignError } from '../../design/design-error.js';
import { MAX_FIR_ORDER, MAX_PROTOTYPE_ORDER } from '../../design/limits.js';
import type { Section } from '../../design/types.js';
import { abs, complex, distance, div, mul, polar, scale } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import { fromDb } from '../../math/decibels.js';
import { horner } from '../../math/horner.js';
import { solveLeastSquares } from '../../math/least-squares.js';
import type { Polynomial } from '../../math/polynomial.js';
import { IGNORE_STEPS } from '../../math/step-counter.js';
import type { StepCounter } from '../../math/step-counter.js';
import { denominatorOf, numeratorOf, sectionOf } from '../../sections/section.js';
import { hasStablePoles, stableDenominator } from './stable-denominator.js';

const REFINEMENTS = 8;
const STEPS_PER_ENTRY = 200;

export interface FitOptions {
  readonly fs: number;
  /** How many zeros and poles to fit. */
  readonly zeros: number;
  readonly poles: number;
  /** Hz. For a complex filter they may lie anywhere from −fs to fs. */
  readonly frequencies: readonly number[];
  /** dB at each frequency. */
  readonly levels: readonly number[];
  /** Degrees at each frequency. */
  readonly phases: readonly number[];
  /** Allow complex coefficients. */
  readonly complex?: boolean;
}

interface Point {
  readonly omega: number;
  readonly wanted: Complex;
}

interface Fit {
  readonly section: Section;
  /** The sum of the squared distances from the points. */
  readonly error: number;
  /** 1/|A| at each point. */
  readonly weights: number[];
}

/**
 * One stable section whose response approximates the points. The first fit is linear (Levy,
 * "Complex-curve fitting", 1959). Each further fit is weighted by 1/|A| of the one before (Sanathanan
 * and Koerner, "Transfer function synthesis as a ratio of two complex polynomials", 1963). The
 * closest stable fit is returned. If none is stable, their poles are moved inside the unit circle and
 * their numerators are fitted again.
 * @throws DesignError
 */
export function fitResponse(
  options: FitOptions,
  countSteps: StepCounter = IGNORE_STEPS,
): Section[] {
  return [fitStableSection(options, countSteps).section];
}

/** As `fitResponse`, and tells whether poles had to be moved. @throws DesignError */
export function fitStableSection(
  options: FitOptions,
  countSteps: StepCounter,
): { section: Section; wasStabilised: boolean } {
  checkOptions(options);
  const { fs, frequencies, levels, phases } = options;
  const points = frequencies.map((hz, k) => ({
    omega: (2 * Math.PI * hz) / fs,
    wanted: polar(fromDb(levels[k]), (phases[k] * Math.PI) / 180),
  }));
  const fits: Fit[] = [];
  let weights = points.map(() => 1);
  for (let step = 0; step <= (options.poles > 0 ? REFINEMENTS : 0); step++) {
    const fit = measure(linearFit(points, weights, options, countSteps), points);
    if (!Number.isFinite(fit.error)) break;
    fits.push(fit);
    weights = fit.weights;
  }
  const stable = fits.filter(({ section }) => hasStablePoles(denominatorOf(section), countSteps));
  const wasStabilised = stable.length === 0;
  const [best] = (
    wasStabilised
      ? fits.map(({ section }) => stabilise(section, points, options, countSteps))
      : stable
  )
    .filter(({ error }) => Number.isFinite(error))
    .sort((x, y) => x.error - y.error);
  if (best) return { section: best.section, wasStabilised };
  throw new DesignError('levels', 'No filter fits these points. Bring the levels nearer to 0 dB.');
}

function measure(section: Section, points: Point[]): Fit {
  const [top, bottom] = [numeratorOf(section), denominatorOf(section)].map((polynomial) =>
    points.map(({ omega }) => valueAt(polynomial, omega)),
  );
  const error = points.reduce(
    (sum, { wanted }, k) => sum + distance(div(top[k], bottom[k]), wanted) ** 2,
    0,
  );
  return { section, error, weights: bottom.map((value) => 1 / abs(value)) };
}

/** With A fixed, the best B is a linear fit to wanted·A, weighted by 1/|A|. */
function stabilise(
  section: Section,
  points: Point[],
  options: FitOptions,
  countSteps: StepCounter,
): Fit {
  const denominator = stableDenominator(denominatorOf(section), countSteps);
  const values = points.map(({ omega }) => valueAt(denominator, omega));
  const refitted = linearFit(
    points.map(({ omega, wanted }, k) => ({ omega, wanted: mul(wanted, values[k]) })),
    values.map((value) => 1 / abs(value)),
    { ...options, poles: 0 },
    countSteps,
  );
  return measure(sectionOf(numeratorOf(refitted), denominator), points);
}

function checkOptions(options: FitOptions): void {
  checkKnownOptions(options, [
    'fs',
    'zeros',
    'poles',
    'frequencies',
    'levels',
    'phases',
    'complex',
  ]);
  const { fs, zeros, poles, frequencies, levels, phases, complex } = options;
  if (Number.isNaN(complex))
    throw new DesignError('complex', 'complex must be true or false, not NaN.');
  checkSampleRate(fs);
  checkWhole('zeros', zeros, 0, MAX_FIR_ORDER);
  checkWhole('poles', poles, 0, MAX_PROTOTYPE_ORDER);
  checkList('frequencies', frequencies);
  if (complex) frequencies.forEach((hz) => checkRange('frequencies', hz, -fs, fs));
  else checkFrequencies('frequencies', frequencies, fs, { ends: true, repeats: true });
  checkList('levels', levels, frequencies.length);
  checkList('phases', phases, frequencies.length);
}

function valueAt(polynomial: Polynomial, omega: number): Complex {
  return mul(horner(polynomial, polar(1, omega)), polar(1, -omega * (polynomial.re.length - 1)));
}

/** Minimises Σ |weight·(B − wanted·A)|² over the coefficients of B and A, with a[0] = 1. */
function linearFit(
  points: Point[],
  weights: number[],
  options: FitOptions,
  countSteps: StepCounter,
): Section {
  const taps = options.zeros + 1;
  const count = taps + options.poles;
  const parts = options.complex ? [complex(1), complex(0, 1)] : [complex(1)];
  const [rows, unknowns] = [2 * points.length, count * parts.length];
  countSteps((rows + unknowns) * unknowns * (2 * unknowns + STEPS_PER_ENTRY));

  const column = (entry: (point: Point) => Complex): Float64Array => {
    const values = new Float64Array(rows);
    points.forEach((point, k) => {
      const { re, im } = scale(entry(point), weights[k]);
      [values[2 * k], values[2 * k + 1]] = [re, im];
    });
    return values;
  };
  const term = (k: number, { omega, wanted }: Point): Complex =>
    k < taps ? polar(1, -omega * k) : mul(wanted, polar(-1, -omega * (k - taps + 1)));
  const columns = parts.flatMap((part) =>
    Array.from({ length: count }, (_, k) => column((point) => mul(part, term(k, point)))),
  );
  const x = Array.from(
    solveLeastSquares(
      columns,
      column(({ wanted }) => wanted),
    ),
  );
  const [re, im] = [x.slice(0, count), x.slice(count)];
  return sectionOf(
    { re: re.slice(0, taps), im: im.slice(0, taps) },
    { re: [1, ...re.slice(taps)], im: [0, ...im.slice(taps)] },
  );
}
