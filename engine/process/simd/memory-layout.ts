import { scratchOf } from '../../math/simd/kernels.js';
import type { WasmKernels } from '../../math/simd/kernels.js';

type Values = Float64Array | Int32Array | BigInt64Array;

const VECTOR_BYTES = 16;

/**
 * The addresses of one processor's arrays in WebAssembly memory. All processors share that memory,
 * so the arrays are copied in for a run, and those that change are copied back.
 */
export class MemoryLayout {
  private readonly placed: { values: Values; address: number; changes: boolean }[] = [];

  /** @param end The first free address. */
  constructor(private end: number) {}

  /** Places arrays that WebAssembly only reads, one after the other. Returns the first address. */
  constant(...arrays: Values[]): number {
    return this.place(arrays, false);
  }

  /** Places arrays that WebAssembly also writes, so that `copyOut` copies them back. */
  state(...arrays: Values[]): number {
    return this.place(arrays, true);
  }

  copyIn(wasm: WasmKernels): void {
    const bytes = bytesOf(scratchOf(wasm, this.end / Float64Array.BYTES_PER_ELEMENT));
    for (const { values, address } of this.placed) bytes.set(bytesOf(values), address);
  }

  copyOut({ memory }: WasmKernels): void {
    for (const { values, address, changes } of this.placed) {
      if (changes) bytesOf(values).set(new Uint8Array(memory.buffer, address, values.byteLength));
    }
  }

  private place(arrays: Values[], changes: boolean): number {
    const start = (this.end = Math.ceil(this.end / VECTOR_BYTES) * VECTOR_BYTES);
    for (const values of arrays) {
      // Kernels in series may share a counter. Two copies of it would each lose the other's counts.
      const known = changes && this.placed.find((other) => other.values === values);
      if (known) return known.address;
      this.placed.push({ values, address: this.end, changes });
      this.end += values.byteLength;
    }
    return start;
  }
}

const bytesOf = ({ buffer, byteOffset, byteLength }: Values): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);
