// AssemblyScript twins of kernels in engine/process and engine/fir. Each does the same roundings in the same order.
// Arguments of type usize are byte addresses, and every array is of doubles unless it says otherwise.
export { inputConverter, outputConverter } from './converters';
export { df2tQuad } from './df2t-quad';
export { fixedBiquad, narrowBiquadPair } from './fixed-biquads';
export { interpolate, nodeProducts, recur } from './interpolation';
export { partitionedFir } from './partitioned-fir';
