import type { Section } from '../design/types.js';
import { BiquadTable } from './biquad-table.js';
import { circlePoint } from './circle-point.js';
import type { CirclePoint } from './circle-point.js';
import { Factor } from './factor.js';

export interface SectionFactors {
  readonly numerator: Factor;
  readonly denominator: Factor;
}

const factorsBySection = new WeakMap<Section, SectionFactors>();

/** Shared by everything that looks at a section, so its roots and tables are made once. */
export function factorsOf(section: Section): SectionFactors {
  let factors = factorsBySection.get(section);
  if (!factors) {
    factors = {
      numerator: new Factor({ re: section.b, im: section.bIm }),
      denominator: new Factor({ re: section.a, im: section.aIm }),
    };
    factorsBySection.set(section, factors);
  }
  return factors;
}

export function isComplex(sections: readonly Section[]): boolean {
  return sections.some(({ bIm, aIm }) => bIm?.some(Boolean) || aIm?.some(Boolean));
}

/** Steps off a frequency where a pole and a zero on the circle cancel, as in a CIC filter. */
const CANCELLATION_STEP = 1e-9;
/** Nearer than this to 0 Hz or fs/2, a root at z = ±1 leaves the table no digits of the phase. */
const TABLE_MARGIN = 1e-9;
/** No design puts a root at so odd a frequency. */
const ANCHOR = /* @__PURE__ */ circlePoint(Math.SQRT1_2 / Math.PI);

/** The response of sections in series, evaluated one by one. Frequencies are fractions of fs. */
export class Cascade {
  readonly factors: readonly SectionFactors[];
  readonly complex: boolean;
  private readonly scaleDb: number;
  private readonly biquads = new BiquadTable();
  private readonly tabled: SectionFactors[] = [];
  private readonly others: SectionFactors[] = [];
  /** What the table's phase lacks, without and with the jumps. */
  private readonly halfTurns: (number | undefined)[] = [undefined, undefined];

  constructor(sections: readonly Section[]) {
    this.factors = sections.map(factorsOf);
    this.complex = isComplex(sections);
    this.scaleDb = sum(this.factors, (factor) => factor.scaleDb);
    for (const section of this.factors) {
      const [top, bottom] = [section.numerator.terms, section.denominator.terms];
      if (top && bottom) this.biquads.terms.push(...top, ...bottom);
      (top && bottom ? this.tabled : this.others).push(section);
    }
  }

  magnitudeDb(cycles: number): number {
    const db = this.levelAt(circlePoint(cycles));
    return Number.isNaN(db) ? this.levelAt(circlePoint(cycles + CANCELLATION_STEP)) : db;
  }

  /** Radians. Continuous, but for a jump of π at each root on the unit circle. */
  phase(cycles: number): number {
    const point = circlePoint(cycles);
    return point.cycles < 0 && !this.complex ? -this.phase(-point.cycles) : this.phaseAt(point, 1);
  }

  /** Radians, without those jumps: `phase` up to a multiple of π. */
  continuousPhase(cycles: number): number {
    return this.phaseAt(circlePoint(cycles), 0);
  }

  /** Samples. */
  groupDelay(cycles: number): number {
    const point = circlePoint(cycles);
    return sum(this.factors, (factor) => factor.groupDelay(point));
  }

  /** Samples. At 0 Hz it is the limit from above, which is infinite unless the phase is 0. */
  phaseDelay(cycles: number, phase = this.phase(cycles)): number {
    if (cycles === 0 && Math.abs(phase) < 1e-9) return this.groupDelay(0);
    return -phase / (2 * Math.PI * cycles);
  }

  private phaseAt(point: CirclePoint, jump: 0 | 1): number {
    const isInside = point.cycles > TABLE_MARGIN && point.cycles < 0.5 - TABLE_MARGIN;
    const phase = isInside && this.tabled.length > 0 ? this.tabledPhase(point, jump) : NaN;
    return Number.isNaN(phase)
      ? phaseOf(this.factors, point, jump)
      : phase + phaseOf(this.others, point, jump);
  }

  /** The table tells the phase up to half turns, which are counted at one fixed frequency. */
  private tabledPhase(point: CirclePoint, jump: 0 | 1): number {
    const { biquads, tabled } = this;
    const halfTurns = (this.halfTurns[jump] ??= Math.round(
      (phaseOf(tabled, ANCHOR, jump) - biquads.phase(ANCHOR, jump)) / Math.PI,
    ));
    return biquads.phase(point, jump) + Math.PI * halfTurns;
  }

  private levelAt(point: CirclePoint): number {
    let db = this.scaleDb + this.biquads.levelDb(point);
    for (let k = 0; k < this.others.length; k++) {
      const { numerator, denominator } = this.others[k];
      db += 10 * Math.log10(numerator.power(point) / denominator.power(point));
    }
    return db;
  }
}

function sum(factors: readonly SectionFactors[], term: (factor: Factor) => number): number {
  let total = 0;
  for (const { numerator, denominator } of factors) total += term(numerator) - term(denominator);
  return total;
}

function phaseOf(factors: readonly SectionFactors[], point: CirclePoint, jump: number): number {
  let total = 0;
  for (let k = 0; k < factors.length; k++) {
    total += factors[k].numerator.phase(point, jump) - factors[k].denominator.phase(point, jump);
  }
  return total;
}
