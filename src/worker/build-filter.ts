import type { ProgressListener } from '../../engine/entries/design.js';
import { realizeWith, StageCache } from '../../engine/entries/filter.js';
import type { Filter, PartlyBuilt } from '../../engine/entries/filter.js';

/** The worker remembers nothing between tasks, so the page sends the slow stages that it has. */
export function buildFilter(request: PartlyBuilt, onProgress: ProgressListener): Filter {
  return realizeWith(request.design, new StageCache(request), onProgress);
}
