// The Design: its types and validation, and the tables of methods and structures.

export {
  isChain,
  isCoefficients,
  isParameterStage,
  isPassband,
  isRoots,
  isScript,
  isSpecification,
  isUserDefined,
  specificationOf,
} from '../design/bands.js';
export type { Requirement } from '../design/bands.js';
export { stageDesign, stagePath, stagesOf } from '../design/chain.js';
export { DesignError } from '../design/design-error.js';
export type { SourcePosition, Warning } from '../design/design-error.js';
export {
  MAX_ALLPASS_SECTIONS,
  MAX_BANDS,
  MAX_CHAIN_STAGES,
  MAX_GAIN_DB,
  MAX_SCRIPT_LENGTH,
  MAX_STAGE_NAME_LENGTH,
} from '../design/limits.js';
export { isBasicResponse, RESPONSE_INFO } from '../design/responses.js';
export type { BandKind } from '../design/responses.js';
export { schemaError } from '../design/schema-error.js';
export { activeH1, clearsH1, scriptOf } from '../design/script-stage.js';
export type { Slider } from '../design/script-stage.js';
export { RESPONSES } from '../design/types.js';
export type {
  AllpassSection,
  Band,
  BandLocks,
  ChainStage,
  CoefficientsStage,
  CurvePoint,
  Design,
  H1,
  Implementation,
  LockedGain,
  ParameterStage,
  ParameterValue,
  PolarLock,
  ResponseType,
  Roots,
  RootsStage,
  ScriptStage,
  Section,
  Specification,
} from '../design/types.js';
export { defaultMethod } from '../methods/built-in.js';
export { GROUPS } from '../methods/groups.js';
export {
  asksForParameters,
  bandDesignerOf,
  designsFromBands,
  findMethod,
  isDesignedFir,
  methodIds,
  methodOf,
  parameterDesignerOf,
  registeredMethods,
  requirementOf,
  requirementOfDesign,
  sharesPassbandGain,
  usesRegisteredMethod,
} from '../methods/methods.js';
export { responseWords, stageName, stageTitle } from '../methods/names.js';
export { typeOf } from '../methods/parameter-types.js';
export { labelOf, valuesOf } from '../methods/parameters.js';
export type { Parameter } from '../methods/parameters.js';
export { registerMethod } from '../methods/register-method.js';
export { spendSlack, stagesWithSlack } from '../methods/spend-slack.js';
export type { Progress, ProgressListener } from '../methods/types.js';
export { STRUCTURE_IDS, structureFor, STRUCTURES } from '../structures/structures.js';
export type { StructureKind } from '../structures/types.js';
export { createDesign } from '../validation/create-design.js';
export type { PartialDesign } from '../validation/partial-design.js';
export { designSchema } from '../validation/schema.js';
