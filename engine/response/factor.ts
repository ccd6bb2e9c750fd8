import { arg, complex, div } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { toDb } from '../math/decibels.js';
import { polynomialRoots } from '../math/polynomial-roots.js';
import { largestCoefficient, trim, VANISHING_END } from '../math/polynomial.js';
import type { Polynomial } from '../math/polynomial.js';
import type { StepCounter } from '../math/step-counter.js';
import { quadraticTerms } from './biquad-table.js';
import type { QuadraticTerms } from './biquad-table.js';
import { centredValue } from './centred-value.js';
import type { CentredValue } from './centred-value.js';
import { circlePoint } from './circle-point.js';
import type { CirclePoint } from './circle-point.js';
import { linearGuide, rootsGuide } from './phase-guide.js';
import type { PhaseGuide } from './phase-guide.js';

const SYMMETRY_TOLERANCE = 8 * Number.EPSILON;
const NEARLY_MIRRORED = 1e-12;
/** A null has no phase, so it is taken this fraction of fs away, towards fs/4. */
const NULL_STEP = 1e-7;

/** One numerator or denominator: its roots, and its magnitude, phase and delay on the unit circle. */
export class Factor {
  /** Leading and trailing coefficients of 0 do not count. */
  readonly degree: number;
  /** The number of leading coefficients that are 0, which is a delay in samples. */
  readonly delay: number;
  /** The first coefficient that is not zero. */
  readonly lead: Complex;
  /** The coefficients are scaled down by this, so that `power` stays within the range of a double. */
  readonly scaleDb: number;

  private readonly polynomial: Polynomial;
  /** Its table is made on first use, since listing roots needs none. */
  private value: CentredValue = (point) => (this.value = centredValue(this.polynomial))(point);
  /** 1 for symmetric coefficients, −1 for antisymmetric ones, otherwise 0. */
  private readonly symmetry: number;
  /** Whether it is the constant 1, as the denominator of an FIR is. */
  private readonly isOne: boolean;
  private foundRoots?: readonly Complex[];
  private guide?: PhaseGuide;
  private moment?: CentredValue;

  constructor(coefficients: Polynomial) {
    const { re, im, delay } = trim(coefficients, VANISHING_END);
    const scale = 2 ** Math.floor(Math.log2(largestCoefficient({ re, im }) || 1));
    const normalise = (value: number): number => value / scale;
    this.degree = re.length - 1;
    this.delay = delay;
    this.lead = complex(re[0], im?.[0]);
    this.scaleDb = toDb(scale);
    this.polynomial = { re: re.map(normalise), im: im?.map(normalise) };
    this.symmetry = symmetryOf(this.polynomial);
    this.isOne = !im && re.length === 1 && re[0] === 1 && delay === 0;
  }

  get isLinearPhase(): boolean {
    return this.symmetry !== 0;
  }

  /**
   * Its entry in a `BiquadTable`. Only a real quadratic without delay has one, and only if its roots
   * are either exactly on the unit circle or clearly off it.
   */
  get terms(): QuadraticTerms | undefined {
    const { re, im } = this.polynomial;
    if (im || this.degree !== 2 || this.delay > 0) return undefined;
    return re[0] === re[2] || Math.abs(re[0] - re[2]) > NEARLY_MIRRORED
      ? quadraticTerms(re)
      : undefined;
  }

  /** Found on first use. Roots at the origin are left out. */
  get roots(): readonly Complex[] {
    return this.foundRoots ?? this.findRoots();
  }

  /** Searches for `roots` now, and reports the work of doing so to `countSteps`. */
  findRoots(countSteps?: StepCounter): readonly Complex[] {
    return (this.foundRoots = polynomialRoots(this.polynomial, undefined, countSteps));
  }

  /** A guide for `phase`. It asks for the roots on first use, unless the phase is linear. */
  guideFrom(roots: () => readonly Complex[]): PhaseGuide {
    if (this.symmetry) return linearGuide(this.degree, this.symmetry < 0);
    let guide: PhaseGuide | undefined;
    const tolerance = this.degree > 2 ? 1e-9 : 1e-14;
    return (point) => (guide ??= rootsGuide(this.lead, roots(), tolerance))(point);
  }

  /** The squared magnitude, less `scaleDb`. */
  power(point: CirclePoint): number {
    if (this.isOne) return 1;
    const { re, im } = this.value(point);
    return re * re + im * im;
  }

  /**
   * Radians. The value gives the angle, and the guide says which turn it is on.
   * @param jump 1 to include the π that roots on the unit circle may add, else 0.
   */
  phase(point: CirclePoint, jump: number, given?: PhaseGuide): number {
    if (this.isOne) return 0;
    const guide = given ?? (this.guide ??= this.guideFrom(() => this.roots));
    const estimate = guide(point);
    const value = this.value(point);
    const near = this.besideNull(point, value);
    const offset =
      near === point
        ? arg(value) - (point.omega * this.degree) / 2 - estimate
        : arg(this.value(near)) - (near.omega * this.degree) / 2 - guide(near);
    const halfTurns = Math.round(offset / Math.PI);
    const correction = this.symmetry ? 0 : offset - halfTurns * Math.PI;
    return estimate + correction - point.omega * this.delay + jump * (halfTurns & 1) * Math.PI;
  }

  /**
   * −dφ/dω = Re(Σ k·c[k]·e^(−jωk) / Σ c[k]·e^(−jωk)), in samples. See J. O. Smith, Introduction
   * to Digital Filters, "Numerical Computation of Group Delay".
   */
  groupDelay(point: CirclePoint): number {
    const middle = this.degree / 2;
    if (this.symmetry) return this.delay + middle;
    const weigh = (value: number, k: number): number => value * (k - middle);
    const { re, im } = this.polynomial;
    this.moment ??= centredValue({ re: re.map(weigh), im: im?.map(weigh) });
    const value = this.value(point);
    const near = this.besideNull(point, value);
    const divisor = near === point ? value : this.value(near);
    return this.delay + middle + div(this.moment(near), divisor).re;
  }

  private besideNull(point: CirclePoint, { re, im }: Complex): CirclePoint {
    const noise = this.degree > 2 || this.polynomial.im ? 1e-28 : 0;
    if (re * re + im * im > noise) return point;
    return circlePoint(point.cycles + (point.cycles < 0.25 ? NULL_STEP : -NULL_STEP));
  }
}

function symmetryOf({ re, im }: Polynomial): number {
  const mirrors = (sign: number): boolean =>
    re.every((value, k) => Math.abs(value - sign * re[re.length - 1 - k]) <= SYMMETRY_TOLERANCE);
  return im ? 0 : ([1, -1].find(mirrors) ?? 0);
}
