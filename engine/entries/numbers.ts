// Numbers: plain mathematics, and reading and writing quantities.

export { clamp } from '../math/clamp.js';
export { abs, arg, complex, conj, distance, polar } from '../math/complex.js';
export type { Complex } from '../math/complex.js';
export { fromDb, toDb } from '../math/decibels.js';
export { extent } from '../math/extent.js';
export { copyOf, createSamples, partOf, toSamples } from '../math/samples.js';
export type { Samples, SamplesLike } from '../math/samples.js';
export { valuesOn } from '../math/values-on.js';
export {
  formatDb,
  formatHz,
  formatNumber,
  formatQuantity,
  prefixFor,
  roundToDigits,
  withMinusSign,
} from '../units/format.js';
export { NumberError, parseQuantities, parseQuantity } from '../units/parse.js';
