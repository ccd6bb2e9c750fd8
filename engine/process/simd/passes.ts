import { InputConverter, OutputConverter } from '../converters.js';
import { Df2tBiquadPair, Df2tMirroredQuad } from '../double-biquads.js';
import { FixedBiquad, NarrowBiquad } from '../fixed-biquads.js';
import type { Kernel } from '../kernel.js';
import { PartitionedFir } from '../partitioned-fir.js';
import type { Arena } from './arena.js';
import type { Routine } from '../../math/simd/machine.js';

/** A routine of the machine, with its arguments after the two addresses of the samples. */
export interface Call {
  readonly routine: Routine;
  readonly numbers: readonly number[];
}

/** One sweep over the samples: by the machine, or by a kernel that has no twin there. */
export type Pass = Call | Kernel;

const call = (routine: Routine, ...numbers: number[]): Call => ({ routine, numbers });

function firCall(fir: PartitionedFir, arena: Arena): Call {
  const { spectra } = fir;
  const constants = [fir.head, fir.weights, fir.fft.turns, spectra.taps, fir.work];
  const state = [fir.frame, fir.carried, spectra.rings, spectra.ahead, spectra.cursor];
  return call(
    'partitionedFir',
    fir.size,
    spectra.tapCount,
    ...constants.map((values) => arena.constant(values)),
    ...state.map((values) => arena.state(values)),
  );
}

function fixedArrays({ coefficients, delays, word }: FixedBiquad, arena: Arena): number[] {
  const integers = BigInt64Array.from(
    [...coefficients, word.offset, word.shift, word.limit],
    BigInt,
  );
  return [arena.constant(integers), arena.state(delays), arena.state(word.overflows)];
}

/** The call that does the work of two kernels in series, if there is one. */
function pairCall(first: Kernel, second: Kernel | undefined, arena: Arena): Call | undefined {
  if (first instanceof Df2tBiquadPair && second instanceof Df2tBiquadPair) {
    const coefficients = arena.constant(first.coefficients, second.coefficients);
    const delays = arena.state(first.delays.subarray(0, 4), second.delays.subarray(0, 4));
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
    arena.constant(Float64Array.from(left.flatMap((value, k) => [value, right[k]]))),
    ...fixedArrays(first, arena),
    ...fixedArrays(second, arena),
  );
}

function passOf(kernel: Kernel, arena: Arena): Pass {
  if (kernel instanceof PartitionedFir) return firCall(kernel, arena);
  if (kernel instanceof Df2tMirroredQuad) {
    return call('df2tQuad', arena.constant(kernel.coefficients), arena.state(kernel.delays));
  }
  if (kernel instanceof FixedBiquad) {
    return call('fixedBiquad', Number(kernel.word.wraps), ...fixedArrays(kernel, arena));
  }
  if (kernel instanceof InputConverter) {
    const { clipped, steps, limit, factor, offset } = kernel;
    return call('inputConverter', arena.state(clipped), steps, limit, factor, offset);
  }
  return kernel instanceof OutputConverter ? call('outputConverter', kernel.step) : kernel;
}

/** Kernels in series as the machine runs them, with their arrays placed in `arena`. */
export function passesOf(kernels: readonly Kernel[], arena: Arena): Pass[] {
  const passes: Pass[] = [];
  for (let k = 0; k < kernels.length; k++) {
    const pair = pairCall(kernels[k], kernels.at(k + 1), arena);
    passes.push(pair ?? passOf(kernels[k], arena));
    if (pair) k++;
  }
  return passes;
}
