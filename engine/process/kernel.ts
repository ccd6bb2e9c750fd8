import type { Complex } from '../math/complex.js';

/** The most samples that a kernel is given at once. They stay in the cache from one to the next. */
export const CHUNK_LENGTH = 1024;

/** One step of a cascade, with its state. It works in place and allocates nothing. */
export interface Kernel {
  /** Filters the first `count` samples. A real kernel leaves `im` alone. */
  run(re: Float64Array, count: number, im: Float64Array): void;
  /** Takes the state that a constant input leaves it in. A real kernel reads only `level.re`. */
  settle(level: Complex): void;
  /** Everything that it remembers between calls. Zeros are the state of rest. */
  readonly state: readonly (Float64Array | Int32Array)[];
}

/** Makes a kernel. A real one is made twice for complex data, once for each part. */
export interface Step {
  readonly complex: boolean;
  create(): Kernel;
}

/** `values`, followed by zeros up to `length`. */
export function padded(values: readonly number[] | undefined, length: number): Float64Array {
  const result = new Float64Array(length);
  result.set(values ?? []);
  return result;
}
