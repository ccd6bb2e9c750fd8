// AssemblyScript versions of the hottest loops in engine/process and engine/fir. Each rounds
// exactly as its TypeScript version does, operation by operation, so both give the same bits.
// Arguments of type usize are byte addresses, and every array holds doubles unless stated
// otherwise.

export { inputConverter, outputConverter } from './converters';
export { df2tQuad } from './df2t-quad';
export { fixedBiquad, narrowBiquadPair } from './fixed-biquads';
export { interpolate, nodeProducts, recur } from './interpolation';
export { partitionedFir } from './partitioned-fir';
