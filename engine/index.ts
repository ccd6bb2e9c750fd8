export { parseSamples } from './formats/tables/parse-samples.js';
export { SampleFileError } from './formats/sample-file-error.js';
export type {
  SampleColumn,
  SampleOptions,
  SampleTable,
  SampleWarning,
} from './formats/sample-types.js';
export { createDesign } from './validation/create-design.js';
export { DesignError } from './design/design-error.js';
export type { Warning } from './design/design-error.js';
export { registerMethod } from './methods/register-method.js';
export type { Parameter } from './methods/parameters.js';
export type { BuiltInStages } from './methods/built-in.js';
export type {
  DesignedStage,
  Fact,
  Handle,
  MethodContext,
  MethodDefinition,
} from './methods/types.js';
export type {
  AddedStages,
  Allpass,
  AllpassSection,
  Band,
  BandLocks,
  Chain,
  CoefficientsStage,
  Design,
  H1,
  H2Roots,
  Implementation,
  LockedGain,
  Method,
  Passband,
  ResponseType,
  Root,
  Roots,
  RootsStage,
  ScriptStage,
  Section,
  Specification,
  Stopband,
} from './design/types.js';
export type { PartialDesign } from './validation/partial-design.js';
export { frequencyResponse } from './filter/frequency-response.js';
export type { FrequencyResponse } from './filter/frequency-response.js';
export { realize } from './filter/realize.js';
export type { Filter, Stages } from './filter/types.js';
export { zerosAndPoles } from './filter/zeros-and-poles.js';
export type { Complex } from './math/complex.js';
export type { BandCompliance, Compliance } from './response/compliance.js';
export { parseWav, type WavAudio } from './formats/audio/parse-wav.js';
export { createProcessor } from './process/create-processor.js';
export type { ComplexSamples, Processor } from './process/create-processor.js';
export { filterZeroPhase } from './process/zero-phase.js';
export { parseProject, serializeProject } from './formats/projects/project.js';
export type { FixedPoint, FixedSection } from './fixed/types.js';
export { findLimitCycle } from './analysis/quantisation/find-limit-cycle.js';
export type { LimitCycle, LimitCycleSearch } from './analysis/quantisation/find-limit-cycle.js';
export type {
  WordLengthOption,
  WordLengthSearch,
} from './analysis/quantisation/find-shortest-word-length.js';
export { measureSnr } from './analysis/quantisation/measure-snr.js';
export type { Snr } from './analysis/quantisation/measure-snr.js';
export type { Equalised, EqualiseOptions } from './editing/allpass/equalise-group-delay.js';
export { equaliseGroupDelay } from './editing/allpass/equalise-group-delay.js';
export { findShortestWordLength } from './analysis/quantisation/find-shortest-word-length.js';
export { reoptimise } from './editing/roots/reoptimise.js';
export type { ReoptimiseOptions } from './editing/roots/reoptimise.js';
export { parseCoefficients } from './formats/coefficients/parse-coefficients.js';
export type { ParsedCoefficients } from './formats/coefficients/parse-coefficients.js';
export type { AnalyserSetup, PartialAnalyserSetup } from './design/analyser.js';
export type { Samples, SamplesLike } from './math/samples.js';
export { simulate, type Simulation } from './signals/simulate.js';
export { amplitudeSpectrum } from './analysis/signal/spectrum.js';
export { estimateTransfer, type TransferEstimate } from './analysis/signal/transfer.js';
export { measureSignal, type Mark, type Measurement } from './analysis/signal/measure.js';
export { parseWorkbook } from './formats/workbooks/workbook.js';
export { generateCode } from './codegen/generate-code.js';
export { registerTarget } from './codegen/registry.js';
export type {
  Fix,
  GeneratedCode,
  GeneratedFile,
  Issue,
  Target,
  TargetOption,
  TargetOptions,
} from './codegen/types.js';
export type { ScriptReport, Slider } from './design/script-stage.js';
export { designBessel, type BesselOptions } from './iir/bessel/design-bessel.js';
export {
  bilinearTransform,
  matchedZTransform,
  type AnalogFilter,
} from './iir/analog/discretise.js';
export { fitResponse, type FitOptions } from './iir/fit/fit-response.js';
export { designWindowed, type WindowedOptions } from './fir/windowed/design-windowed.js';
export { designArbitrary, type ArbitraryOptions } from './fir/windowed/design-arbitrary.js';
export { designKaiser, type KaiserOptions } from './fir/windowed/design-kaiser.js';
export {
  designLeastSquares,
  type LeastSquaresOptions,
} from './fir/least-squares/design-least-squares.js';
export {
  designSavitzkyGolay,
  type SavitzkyGolayOptions,
} from './fir/smoothing/design-savitzky-golay.js';
export { designGaussian, type GaussianOptions } from './fir/smoothing/design-gaussian.js';
export {
  designRaisedCosine,
  type RaisedCosineOptions,
} from './fir/smoothing/design-raised-cosine.js';
export { toMinimumPhase } from './fir/minimum-phase/to-minimum-phase.js';
