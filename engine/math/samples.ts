/** A signal. It is real when `im` is absent. */
export interface Samples {
  readonly re: Float64Array;
  readonly im?: Float64Array | undefined;
}

/** Samples as a caller may give them: a list of real numbers, or both parts. */
export type SamplesLike =
  | ArrayLike<number>
  | { readonly re: ArrayLike<number>; readonly im?: ArrayLike<number> | undefined };

export function createSamples(length: number, complex: boolean): Samples {
  const re = new Float64Array(length);
  return complex ? { re, im: new Float64Array(length) } : { re };
}

/** The samples from `start` to `end`, sharing the memory of the original. */
export function partOf({ re, im }: Samples, start: number, end?: number): Samples {
  const part = re.subarray(start, end);
  return im ? { re: part, im: im.subarray(start, end) } : { re: part };
}

export function copyOf({ re, im }: Samples): Samples {
  return im ? { re: re.slice(), im: im.slice() } : { re: re.slice() };
}

/** Validates a caller's samples. A Float64Array is used without being copied. */
export function toSamples(given: SamplesLike): Samples {
  const { re = given, im } = Object(given) as { re?: unknown; im?: unknown };
  const samples = { re: finiteList(re), ...(im !== undefined && { im: finiteList(im) }) };
  if (!samples.im || samples.im.length === samples.re.length) return samples;
  throw new RangeError(
    `re and im must be equally long, not ${samples.re.length} and ${samples.im.length} samples.`,
  );
}

function finiteList(given: unknown): Float64Array {
  const list = given as ArrayLike<number>;
  if (typeof list !== 'object' || !Number.isInteger(list?.length)) {
    throw new TypeError('Give the samples as an array of numbers, or as { re, im }.');
  }
  for (let n = 0; n < list.length; n++) {
    if (Number.isFinite(list[n])) continue;
    throw new RangeError(`Sample ${n + 1} is ${String(list[n])}. Give finite numbers only.`);
  }
  return list instanceof Float64Array ? list : Float64Array.from(list);
}
