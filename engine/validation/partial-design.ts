import type { PartialAnalyserSetup } from '../design/analyser.js';
import type {
  AddedParameterStage,
  Allpass,
  CoefficientsStage,
  H2Roots,
  Implementation,
  LockedGain,
  RootsStage,
  ScriptStage,
  Specification,
  StageLabels,
} from '../design/types.js';
import type { BuiltInStages } from '../methods/built-in.js';

/** Each stage of the union, with any field but its method left out. */
type WithMethod<Stage> = Stage extends { readonly method: unknown }
  ? Partial<Stage> & Pick<Stage, 'method'>
  : never;

/** Says that a stage lacks the fields of a specification, so that code may still ask for them. */
type WithoutBands<Stage> = Stage extends unknown
  ? Stage & { readonly [Field in Exclude<keyof Specification, keyof Stage>]?: undefined }
  : never;

type PartialStage =
  | Partial<Specification>
  | WithMethod<RootsStage | AddedParameterStage>
  | CoefficientsStage
  | WithoutBands<WithMethod<BuiltInStages[Exclude<keyof BuiltInStages, 'chain'>]>>;

interface PartialChain {
  readonly method: 'chain';
  readonly stages?: readonly (PartialStage & StageLabels)[];
  readonly specification?: Partial<Specification>;
}

/** A design with any part left out for `createDesign` to fill. */
export interface PartialDesign {
  readonly version?: 1;
  readonly fs?: number;
  readonly h1?: PartialStage | WithoutBands<PartialChain> | null;
  readonly h2?: Partial<H2Roots> | (Partial<ScriptStage> & { readonly script: string }) | null;
  readonly allpass?: Partial<Allpass>;
  readonly lockedGain?: LockedGain | null;
  readonly implementation?: Partial<Implementation>;
  readonly notes?: string;
  readonly analyser?: PartialAnalyserSetup | null;
}
