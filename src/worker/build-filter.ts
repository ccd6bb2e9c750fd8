import { scriptOf } from '../../engine/design/script-stage.js';
import type { Design } from '../../engine/design/types.js';
import { buildScript } from '../../engine/filter/build-script.js';
import { recallFir, rememberFir } from '../../engine/filter/fir-memory.js';
import type { BuiltFir } from '../../engine/filter/fir-memory.js';
import { realizeWithProgress } from '../../engine/filter/realize.js';
import type { Filter, ProgressListener } from '../../engine/filter/types.js';
import type { BuiltScript } from '../../engine/script/run-script.js';

export interface Built {
  readonly filter: Filter;
  /** Handed to the main thread, which can then build edits of the other stages by itself. */
  readonly fir?: BuiltFir | undefined;
  readonly script?: BuiltScript | undefined;
}

export interface BuildRequest {
  readonly design: Design;
  /** Its H1, if the page knows it. A worker that has just started does not. */
  readonly fir?: BuiltFir | undefined;
}

export function buildFilter({ design, fir }: BuildRequest, onProgress: ProgressListener): Built {
  if (fir && !recallFir(design)) rememberFir(design, fir);
  const filter = realizeWithProgress(design, onProgress);
  const stage = scriptOf(design);
  return { filter, fir: recallFir(design), script: stage && buildScript(stage, design.fs) };
}
