// Edits, as functions from one design to the next.

export {
  addAllpass,
  enableAllpass,
  isLockedIn,
  lockAllpass,
  moveAllpass,
  removeAllpass,
} from '../editing/allpass/edit-allpass.js';
export { equaliseWith } from '../editing/allpass/equalise-group-delay.js';
export type { Equalised, EqualiseOptions } from '../editing/allpass/equalise-group-delay.js';
export { delayAt, peakDelayOf, radiusForPeakDelay } from '../editing/allpass/section-delay.js';
export { suggestAllpass } from '../editing/allpass/suggest-allpass.js';
export {
  addStage,
  editStage,
  followStage,
  isSameStage,
  labelStage,
  moveStage,
  removeStage,
} from '../editing/chain.js';
export { enabledIndices, enabledStageDesign } from '../editing/enabled-stage.js';
export { fitDefault } from '../editing/fit-default.js';
export { defaultStage, newStage } from '../editing/new-stage.js';
export { PRESETS } from '../editing/presets.js';
export { restoreH1 } from '../editing/restore-h1.js';
export {
  allowsMethod,
  breachOf,
  conform,
  designMethods,
  h1Methods,
  orderBreach,
  permits,
} from '../editing/restrictions.js';
export type { Restrictions } from '../editing/restrictions.js';
export { pointAt, polarOf, snapPoint } from '../editing/roots/coordinates.js';
export {
  addRoot,
  blankDesign,
  deleteRoot,
  importSections,
  lockRoot,
  moveRoot,
  unpaired,
} from '../editing/roots/edit-roots.js';
export { listRoots } from '../editing/roots/list-roots.js';
export type { ListedRoot, RootHandle, RootKind, RootRef } from '../editing/roots/list-roots.js';
export { reoptimiseWith } from '../editing/roots/reoptimise.js';
export {
  explicitRoots,
  knowsRoots,
  rootSources,
  sourceDesign,
  stageRoots,
} from '../editing/roots/stage-roots.js';
export type { RootSource } from '../editing/roots/stage-roots.js';
export { suggestGainLock } from '../editing/roots/suggest-gain-lock.js';
export {
  addBand,
  changeBandKind,
  changeBandLevel,
  changePassbandGain,
  removeBand,
} from '../editing/specification/band-list.js';
export { withAnotherPoint } from '../editing/specification/curve-points.js';
export { placeEdges, responseOfEdges } from '../editing/specification/edges.js';
export {
  levelToReach,
  lockMarker,
  markersOf,
  moveEdge,
  moveLevel,
  setLevel,
} from '../editing/specification/markers.js';
export type { Marker } from '../editing/specification/markers.js';
export { dragHandle, listHandles, placeHandle } from '../editing/specification/move-handle.js';
export type { HandlePlace, StageHandle } from '../editing/specification/move-handle.js';
export {
  changeMethod,
  changeParameterMethod,
  changeParameters,
  changeToBands,
} from '../editing/specification/parameters.js';
export { changeSampleRate, fitToSampleRate } from '../editing/specification/sample-rate.js';
export type { RateChange } from '../editing/specification/sample-rate.js';
export {
  bandKind,
  changeBand,
  changeBandMethod,
  changeBiquads,
  changeResponse,
  changeSpecification,
  editableSpecification,
  resetSpecification,
  responseUnder,
} from '../editing/specification/specification.js';
