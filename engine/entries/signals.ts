// Generating, filtering and measuring signals.

export { Envelope, envelopeSteps } from '../analysis/signal/envelope.js';
export { measureSteps } from '../analysis/signal/measure.js';
export type { Mark, Measurement } from '../analysis/signal/measure.js';
export { Spectrum, spectrumSteps } from '../analysis/signal/spectrum.js';
export { peakBetween, spectrumCurve } from '../analysis/signal/spectrum-curve.js';
export { timeQuantitySteps } from '../analysis/signal/time-quantities.js';
export { transferSteps, welchLength } from '../analysis/signal/transfer.js';
export type { TransferEstimate } from '../analysis/signal/transfer.js';
export {
  FILE_SLOTS,
  MAX_FRAME_LENGTH,
  MAX_RECORDING_LENGTH,
  SOURCE_NAMES,
  WAVE_NAMES,
} from '../design/analyser.js';
export type {
  AnalyserSetup,
  ChainSetup,
  FileSlot,
  FunctionName,
  GeneratorSetup,
  MeasureSetup,
  PartialAnalyserSetup,
  PostFilterSetup,
  SourceName,
  TimeQuantity,
  TimeSetup,
  Wave,
  WindowName,
} from '../design/analyser.js';
export { mergeSetup } from '../design/analyser-edits.js';
export { CHUNK_LENGTH } from '../process/kernel.js';
export { canBeAnalytic } from '../signals/analytic-stage.js';
export {
  countInvalid,
  countInvalidSteps,
  interpolateInvalid,
  isValid,
  removeInvalid,
} from '../signals/mend-samples.js';
export { planSignal } from '../signals/plan-signal.js';
export type { SignalPlan } from '../signals/plan-signal.js';
export { postFilterSection } from '../signals/post-filter.js';
export { probeFilter } from '../signals/probe-filter.js';
export { filterSteps, generateSteps } from '../signals/run-block.js';
export type { Filtered } from '../signals/run-block.js';
export { SignalChain } from '../signals/signal-chain.js';
export { signalDelaySteps } from '../signals/signal-delay.js';
export { SignalGenerator } from '../signals/signal-generator.js';
export { SignalStream } from '../signals/signal-stream.js';
export type { StreamFrame } from '../signals/signal-stream.js';
export type { GeneratorPlan, Recordings } from '../signals/sources.js';
export { createAnalyserSetup } from '../validation/analyser-schema.js';
