import { BINARY } from './binary.js';

export type KernelName =
  | 'df2tQuad'
  | 'fixedBiquad'
  | 'inputConverter'
  | 'interpolate'
  | 'narrowBiquadPair'
  | 'nodeProducts'
  | 'outputConverter'
  | 'partitionedFir'
  | 'recur';

/** The WebAssembly module's exports: the functions of kernels/index.ts, and their memory. */
export type WasmKernels = Record<KernelName, (...numbers: number[]) => void> & {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
};

// Browsers and Node have both of these, but the engine is compiled without their type libraries.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { exports: WasmKernels };
};

const PAGE_BYTES = 65_536;

let view = new Float64Array();
let loaded: { kernels?: WasmKernels } | undefined;

/** Loads the module on the first call. Undefined where WebAssembly SIMD is missing or forbidden. */
export function loadWasmKernels(): WasmKernels | undefined {
  if (loaded) return loaded.kernels;
  loaded = {};
  try {
    const binary = Uint8Array.from(atob(BINARY), (byte) => byte.charCodeAt(0));
    loaded.kernels = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports;
  } catch {
    // The callers fall back on their TypeScript loops, which give the same results.
  }
  return loaded.kernels;
}

/**
 * All of the module's memory, grown to at least `length` doubles. Every caller shares it, so its
 * content lasts only until the next kernel is prepared.
 */
export function scratchOf({ memory }: WasmKernels, length: number): Float64Array {
  if (view.length >= length) return view;
  const missing = length * view.BYTES_PER_ELEMENT - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  return (view = new Float64Array(memory.buffer));
}
