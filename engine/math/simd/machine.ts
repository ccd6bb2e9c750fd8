import { BINARY } from './binary.js';

export type Routine =
  | 'df2tQuad'
  | 'fixedBiquad'
  | 'inputConverter'
  | 'interpolate'
  | 'narrowBiquadPair'
  | 'nodeProducts'
  | 'outputConverter'
  | 'partitionedFir'
  | 'recur';

/** The exports of kernels/index.ts. */
export type Machine = Record<Routine, (...numbers: number[]) => void> & {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
};

// Browsers and Node have both, but the language's own library does not describe them.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { exports: Machine };
};

const PAGE_BYTES = 65_536;

let view = new Float64Array();
let loaded: { machine?: Machine } | undefined;

/** Undefined where WebAssembly or its SIMD is missing or forbidden. It is tried once. */
export function loadMachine(): Machine | undefined {
  if (loaded) return loaded.machine;
  loaded = {};
  try {
    const binary = Uint8Array.from(atob(BINARY), (byte) => byte.charCodeAt(0));
    loaded.machine = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports;
  } catch {
    // The plain kernels give the same bits.
  }
  return loaded.machine;
}

/** All of the machine's memory, grown to at least `length` doubles. Any other call may overwrite it. */
export function scratchOf({ memory }: Machine, length: number): Float64Array {
  if (view.length >= length) return view;
  const missing = length * view.BYTES_PER_ELEMENT - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  return (view = new Float64Array(memory.buffer));
}
