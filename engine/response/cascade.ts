import type { Section } from '../design/types.js';
import { BiquadTable } from './biquad-table.js';
import { circlePoint } from './circle-point.js';
import type { CirclePoint } from './circle-point.js';
import type { Factor } from './factor.js';
import { factorsOf, zerosOf } from './factors-of.js';
import type { SectionFactors, SectionWithZeros } from './factors-of.js';
import type { PhaseGuide } from './phase-guide.js';

interface CascadeSection extends SectionFactors {
  readonly section: SectionWithZeros;
  /** Replaces the numerator's own guide when the section says where its zeros are. */
  readonly guide: PhaseGuide | undefined;
}

export function isComplex(sections: readonly Section[]): boolean {
  return sections.some(({ bIm, aIm }) => bIm?.some(Boolean) || aIm?.some(Boolean));
}

/** Steps off a frequency where a pole and a zero on the circle cancel, as in a CIC filter. */
const CANCELLATION_STEP = 1e-9;
/** Within this fraction of fs of 0 Hz or fs/2, a root at z = ±1 makes the table's phase inexact. */
const TABLE_MARGIN = 1e-9;
/** An arbitrary irrational frequency, at which no design has a root. */
const ANCHOR = /* @__PURE__ */ circlePoint(Math.SQRT1_2 / Math.PI);

/** The response of sections in series, never multiplied out. Frequencies are fractions of fs. */
export class Cascade {
  readonly factors: readonly CascadeSection[];
  readonly complex: boolean;
  private readonly scaleDb: number;
  /** Real biquads are evaluated together from this table, and `others` one by one. */
  private readonly biquads = new BiquadTable();
  private readonly tabled: CascadeSection[] = [];
  private readonly others: CascadeSection[] = [];
  /** The multiple of π to add to the table's phase: [0] without the jumps, and [1] with them. */
  private readonly halfTurns: (number | undefined)[] = [undefined, undefined];

  constructor(sections: readonly SectionWithZeros[]) {
    this.factors = sections.map(cascadeSection);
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

  /** The table's phase is off by a constant multiple of π, which is measured once, at `ANCHOR`. */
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

function cascadeSection(section: SectionWithZeros): CascadeSection {
  const { numerator, denominator } = factorsOf(section);
  const givesZeros = section.zeros ?? section.unscaled;
  const guide = givesZeros && numerator.guideFrom(() => zerosOf(section));
  return { section, numerator, denominator, guide };
}

function sum(factors: readonly SectionFactors[], term: (factor: Factor) => number): number {
  let total = 0;
  for (const { numerator, denominator } of factors) total += term(numerator) - term(denominator);
  return total;
}

function phaseOf(factors: readonly CascadeSection[], point: CirclePoint, jump: number): number {
  let total = 0;
  for (let k = 0; k < factors.length; k++) {
    const { numerator, denominator, guide } = factors[k];
    total += numerator.phase(point, jump, guide) - denominator.phase(point, jump);
  }
  return total;
}
