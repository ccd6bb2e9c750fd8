// The Filter: building it, and measuring its response and its rounding.

export { compareMethod } from '../analysis/compare-methods.js';
export type { MethodOutcome, MethodTrial } from '../analysis/compare-methods.js';
export { measureShape } from '../analysis/measure-shape.js';
export type { Level, Shape } from '../analysis/measure-shape.js';
export { findLimitCycle } from '../analysis/quantisation/find-limit-cycle.js';
export type { LimitCycleSearch } from '../analysis/quantisation/find-limit-cycle.js';
export { findShortestWordLengthWith } from '../analysis/quantisation/find-shortest-word-length.js';
export type {
  WordLengthOption,
  WordLengthSearch,
} from '../analysis/quantisation/find-shortest-word-length.js';
export { measureSnr } from '../analysis/quantisation/measure-snr.js';
export type { Snr } from '../analysis/quantisation/measure-snr.js';
export { recommendWordLength } from '../analysis/quantisation/recommend-word-length.js';
export { testSignal } from '../analysis/quantisation/test-signals.js';
export type { TestSignalName } from '../analysis/quantisation/test-signals.js';
export { sampleCurve } from '../analysis/response/curve.js';
export type { Curve, CurveView } from '../analysis/response/curve.js';
export { isFlat, limitsAt, violations } from '../analysis/response/limits.js';
export { lowestCorner } from '../analysis/response/lowest-corner.js';
export { phaseFunction } from '../analysis/response/quantities.js';
export type { Unwrap } from '../analysis/response/quantities.js';
export {
  countBands,
  countBypassed,
  describeCascade,
  isLoneStage,
  summariseCascade,
} from '../filter/describe-cascade.js';
export { deepFreeze } from '../filter/freeze.js';
export { realize, realizeWith } from '../filter/realize.js';
export { idealStages, sectionsOf, sectionsWithZeros } from '../filter/sections-of.js';
export {
  isSlowStage,
  StageCache,
  stageKey,
  stageOf,
  stagesToBuild,
} from '../filter/stage-cache.js';
export type { PartlyBuilt, StageName, StageRoots } from '../filter/stage-cache.js';
export { stageFilter } from '../filter/stage-filter.js';
export type { Filter } from '../filter/types.js';
export { changeImplementation, fractionalFormat } from '../fixed/change-implementation.js';
export { fullScale, MAX_WORD_LENGTH, qFormat } from '../fixed/format.js';
export { coefficientRange } from '../fixed/quantise-cascade.js';
export type { FixedPoint } from '../fixed/types.js';
export { neededAccumulator } from '../fixed/warnings.js';
export { Cascade, isComplex } from '../response/cascade.js';
export { factorsOf, zerosOf } from '../response/factors-of.js';
export type { SectionWithZeros } from '../response/factors-of.js';
export { isUnstablePole, largestPoleRadius } from '../response/stability.js';
export { hasFeedback, orderOf } from '../sections/section.js';
