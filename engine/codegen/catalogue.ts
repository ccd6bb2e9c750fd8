import type { Generator } from './types.js';

export interface CatalogueEntry {
  readonly label: string;
  readonly load: () => Promise<{ readonly generator: Generator }>;
}

/**
 * The built-in targets, in the picker's order, loaded on demand. generate-code.ts imports them all.
 */
// prettier-ignore
export const CATALOGUE = {
  documentation: { label: 'Documentation', load: () => import('./targets/documentation/index.js') },
  python: { label: 'Python', load: () => import('./targets/python/index.js') },
  matlab: { label: 'MATLAB and Octave', load: () => import('./targets/matlab/index.js') },
  scilab: { label: 'Scilab', load: () => import('./targets/matlab/scilab.js') },
  compose: { label: 'Altair Compose', load: () => import('./targets/matlab/compose.js') },
  c: { label: 'C', load: () => import('./targets/c/index.js') },
  cmsis: { label: 'CMSIS-DSP', load: () => import('./targets/cmsis/index.js') },
  xilinx: { label: 'Xilinx FIR Compiler', load: () => import('./targets/xilinx/index.js') },
  verilog: { label: 'Verilog', load: () => import('./targets/verilog/index.js') },
  javascript: { label: 'JavaScript', load: () => import('./targets/javascript/index.js') },
} satisfies Record<string, CatalogueEntry>;

export type BuiltInId = keyof typeof CATALOGUE;

export function isBuiltIn(id: string): id is BuiltInId {
  return Object.hasOwn(CATALOGUE, id);
}
