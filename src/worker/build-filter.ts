import { realizeWith } from '../../engine/filter/realize.js';
import { StageCache } from '../../engine/filter/stage-cache.js';
import type { PartlyBuilt } from '../../engine/filter/stage-cache.js';
import type { Filter, ProgressListener } from '../../engine/filter/types.js';

/** The worker remembers nothing between tasks, so the page sends the slow stages that it has. */
export function buildFilter(request: PartlyBuilt, onProgress: ProgressListener): Filter {
  return realizeWith(request.design, new StageCache(request), onProgress);
}
