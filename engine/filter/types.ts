import type { Warning } from '../design/design-error.js';
import type { ScriptReport } from '../design/script-stage.js';
import type { Design, Section } from '../design/types.js';
import type { FixedPoint } from '../fixed/types.js';
import type { Fact } from '../methods/types.js';
import type { Compliance } from '../response/compliance.js';
import type { SectionWithZeros } from '../response/factors-of.js';

/** The cascade's sections, stage by stage. A stage that is absent or switched off is empty. */
export interface Stages {
  readonly h1: readonly Section[];
  readonly h2: readonly Section[];
  readonly allpass: readonly Section[];
}

/** One stage in double precision, before the gain is locked. */
export interface BuiltStage {
  readonly sections: readonly SectionWithZeros[];
  readonly warnings: readonly Warning[];
  readonly prototypeOrder?: number;
  readonly facts?: readonly Fact[] | undefined;
  /** Present for a chain: each of its stages. A bypassed one has no sections. */
  readonly parts?: readonly BuiltStage[];
  /** Present when the designer has measured these sections against their bands. */
  readonly compliance?: Compliance | undefined;
  /** Present when the stage is a script. */
  readonly report?: ScriptReport;
}

/** Those stages of a design that are slow to build, ready built, by their path in the design. */
export type SlowStages = Readonly<Partial<Record<string, BuiltStage>>>;

/** What came of one stage of a chain, measured alone. A bypassed stage has no sections. */
export type StageReport = Pick<
  Filter,
  'sections' | 'prototypeOrder' | 'facts' | 'stable' | 'compliance' | 'warnings'
>;

/** One entry for each section of the cascade, as implemented and before rounding. */
export type KnownZeros = Readonly<
  Record<'sections' | 'ideal', readonly (SectionWithZeros | null)[]>
>;

/** What came of a design. It is plain, frozen data, so a copy of it gives the same answers. */
export interface Filter {
  readonly design: Design;
  /** The degree of H(z), over the whole cascade. */
  readonly order: number;
  /** Of the lowpass that an IIR H1 was transformed from. */
  readonly prototypeOrder?: number;
  readonly stable: boolean;
  /** H1, H2 then Heq, as implemented: a[0] is 1 and the gain is included. */
  readonly sections: readonly Section[];
  /** The same sections, by stage. */
  readonly stages: Stages;
  /** The stages in double precision. Present when single precision or fixed point rounded them. */
  readonly ideal?: Stages;
  /** H1 as integers. Present in fixed point, unless there is no H1. */
  readonly fixedPoint?: FixedPoint;
  /** Present when H2 is a script. */
  readonly script?: ScriptReport;
  /** Numbers that the method of H1 worked out, such as the error of a fit. */
  readonly facts?: readonly Fact[];
  /** Present when H1 is a chain, with an entry for each of its stages. */
  readonly chain?: readonly StageReport[];
  /** Measured on `sections`. It is not met if the filter is unstable, or a stage misses its bands. */
  readonly compliance: Compliance;
  readonly warnings: readonly Warning[];
  /** For the engine's use: zeros that are known better than the coefficients tell them. */
  readonly knownZeros?: KnownZeros;
  /** For the engine's use: lets a variant of the design be built without designing these again. */
  readonly slowStages?: SlowStages;
}
