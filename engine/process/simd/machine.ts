import { BINARY } from './binary.js';

type Routine =
  | 'df2tQuad'
  | 'fixedBiquad'
  | 'inputConverter'
  | 'outputConverter'
  | 'partitionedFir'
  | 'narrowBiquadPair';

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
