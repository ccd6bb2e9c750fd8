import { InputConverter, OutputConverter } from '../converters.js';
import { Df2tBiquadPair, Df2tMirroredQuad } from '../double-biquads.js';
import { FixedBiquad, NarrowBiquad } from '../fixed-biquads.js';
import type { Kernel } from '../kernel.js';
import { PartitionedFir } from '../partitioned-fir.js';
import type { MemoryLayout } from './memory-layout.js';
import type { KernelName } from '../../math/simd/kernels.js';

/** A WebAssembly routine, and the arguments that follow the start and end address of the samples. */
export interface Call {
  readonly routine: KernelName;
  readonly numbers: readonly number[];
}

/** One pass over the samples: by a WebAssembly routine, or by a kernel that has no such version. */
export type Pass = Call | Kernel;

const call = (routine: KernelName, ...numbers: number[]): Call => ({ routine, numbers });

function firCall(fir: PartitionedFir, layout: MemoryLayout): Call {
  const { spectra } = fir;
  const constants = [fir.head, fir.weights, fir.fft.twiddles, spectra.taps, fir.work];
  const state = [fir.frame, fir.carried, spectra.rings, spectra.ahead, spectra.cursor];
  return call(
    'partitionedFir',
    fir.size,
    spectra.tapCount,
    ...constants.map((values) => layout.constant(values)),
    ...state.map((values) => layout.state(values)),
  );
}

function fixedArrays({ coefficients, delays, word }: FixedBiquad, layout: MemoryLayout): number[] {
  const integers = BigInt64Array.from(
    [...coefficients, word.offset, word.shift, word.limit],
    BigInt,
  );
  return [layout.constant(integers), layout.state(delays), layout.state(word.overflows)];
}

/** The call that does the work of two kernels in series, if there is one. */
function pairCall(
  first: Kernel,
  second: Kernel | undefined,
  layout: MemoryLayout,
): Call | undefined {
  if (first instanceof Df2tBiquadPair && second instanceof Df2tBiquadPair) {
    const coefficients = layout.constant(first.coefficients, second.coefficients);
    const delays = layout.state(first.delays.subarray(0, 4), second.delays.subarray(0, 4));
    return call('df2tQuad', coefficients, delays);
  }
  if (!(first instanceof NarrowBiquad && second instanceof NarrowBiquad)) return undefined;
  const [left, right] = [first, second].map(({ coefficients, word }) =>
    [...coefficients, word.offset].map((value) => value / 2 ** word.shift),
  );
  return call(
    'narrowBiquadPair',
    Number(first.word.wraps),
    first.word.limit,
    layout.constant(Float64Array.from(left.flatMap((value, k) => [value, right[k]]))),
    ...fixedArrays(first, layout),
    ...fixedArrays(second, layout),
  );
}

function passOf(kernel: Kernel, layout: MemoryLayout): Pass {
  if (kernel instanceof PartitionedFir) return firCall(kernel, layout);
  if (kernel instanceof Df2tMirroredQuad) {
    return call('df2tQuad', layout.constant(kernel.coefficients), layout.state(kernel.delays));
  }
  if (kernel instanceof FixedBiquad) {
    return call('fixedBiquad', Number(kernel.word.wraps), ...fixedArrays(kernel, layout));
  }
  if (kernel instanceof InputConverter) {
    const { clipped, steps, limit, factor, offset } = kernel;
    return call('inputConverter', layout.state(clipped), steps, limit, factor, offset);
  }
  return kernel instanceof OutputConverter ? call('outputConverter', kernel.step) : kernel;
}

/** Kernels in series as WebAssembly runs them, with their arrays placed in `layout`. */
export function passesOf(kernels: readonly Kernel[], layout: MemoryLayout): Pass[] {
  const passes: Pass[] = [];
  for (let k = 0; k < kernels.length; k++) {
    const pair = pairCall(kernels[k], kernels.at(k + 1), layout);
    passes.push(pair ?? passOf(kernels[k], layout));
    if (pair) k++;
  }
  return passes;
}
