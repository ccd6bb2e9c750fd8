import type { InPlaceProcessor, SampleBuffer } from '../in-place-processor.js';
import { CHUNK_LENGTH } from '../kernel.js';
import { PartitionedFir } from '../partitioned-fir.js';
import { MemoryLayout } from './memory-layout.js';
import { loadWasmKernels } from '../../math/simd/kernels.js';
import type { WasmKernels } from '../../math/simd/kernels.js';
import { passesOf } from './passes.js';
import type { Pass } from './passes.js';

/** Below this, copying a long filter's state in and out costs more than WebAssembly saves. */
export const SHORTEST_SIMD_BLOCK = 4096;
/** WebAssembly memory holds this many samples at a time, from address 0. */
const SPAN_LENGTH = 4 * CHUNK_LENGTH;
/** The routines take samples in multiples of this, the longest frame of a PartitionedFir. */
const LENGTH_MULTIPLE = 256;
const SAMPLE_BYTES = Float64Array.BYTES_PER_ELEMENT;

/** Runs long blocks of a processor in WebAssembly, on the processor's own state. */
export class SimdRunner {
  private readonly layout = new MemoryLayout(SPAN_LENGTH * SAMPLE_BYTES);
  private passes?: readonly Pass[];

  constructor(private readonly processor: InPlaceProcessor) {}

  /** Filters in place. Samples that WebAssembly cannot take go to `runPlain`, in their order. */
  run(samples: SampleBuffer, runPlain: (part: SampleBuffer) => void): void {
    const { kernels, isReal } = this.processor;
    if (!isReal || samples.length < SHORTEST_SIMD_BLOCK) return runPlain(samples);
    const passes = (this.passes ??= passesOf(kernels, this.layout));
    const wasm = passes.some((pass) => 'routine' in pass) && loadWasmKernels();
    if (!wasm) return runPlain(samples);

    const firs = kernels.filter((kernel) => kernel instanceof PartitionedFir);
    const start = Math.max(0, ...firs.map(({ size, cursor }) => (size - cursor[0]) % size));
    const end = samples.length - ((samples.length - start) % LENGTH_MULTIPLE);
    runPlain(samples.subarray(0, start));
    this.layout.copyIn(wasm);
    for (let first = start; first < end; first += SPAN_LENGTH) {
      runSpan(wasm, passes, samples.subarray(first, Math.min(first + SPAN_LENGTH, end)));
    }
    this.layout.copyOut(wasm);
    runPlain(samples.subarray(end));
  }
}

function runSpan(wasm: WasmKernels, passes: readonly Pass[], samples: SampleBuffer): void {
  const span = new Float64Array(wasm.memory.buffer, 0, samples.length);
  span.set(samples);
  for (const pass of passes) {
    if ('routine' in pass) {
      wasm[pass.routine](0, span.byteLength, ...pass.numbers);
      continue;
    }
    for (let first = 0; first < span.length; first += CHUNK_LENGTH) {
      const chunk = span.subarray(first, first + CHUNK_LENGTH);
      pass.run(chunk, chunk.length, chunk);
    }
  }
  samples.set(span);
}
