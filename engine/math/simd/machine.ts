export { loadKernels as loadMachine, scratchOf } from './kernels.js';
export type { KernelName as Routine, Kernels as Machine } from './kernels.js';
