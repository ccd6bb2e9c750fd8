import type { Design } from '../../../engine/entries/design.js';
import { stageOf } from '../../../engine/entries/filter.js';
import type { StageCache, StageName } from '../../../engine/entries/filter.js';
import { runTask } from '../../../src/worker/run-task.js';

/** Finds the roots of a stage in the worker, and puts them into the cache. */
export async function findStageRoots(
  design: Design,
  name: StageName,
  cache: StageCache,
  options: { readonly signal?: AbortSignal; readonly urgent?: boolean },
): Promise<void> {
  const found = await runTask('findStageRoots', { ...cache.partlyBuilt(design), name }, options);
  cache.roots.set(stageOf(design, name), design.fs, found);
}
