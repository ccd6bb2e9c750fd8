// The package's own code must handle every method, so here the types are as wide as they can be.
// This file is not part of the build, so a program that uses the package does not see it.
import type { Chain, ParameterStage } from './types.js';

declare module './types.js' {
  interface AddedStages {
    anyByParameters: ParameterStage;
    chain: Chain;
    anyByBands: { readonly method: string; readonly bands: unknown };
  }
}
