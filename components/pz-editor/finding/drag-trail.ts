import type { Filter, StageCache } from '../../../engine/entries/filter.js';
import { findStageRoots } from './find-stage-roots.js';

/** Follows a drag's filters as fast as the worker finds their roots, so that no frame waits for it. */
export class DragTrail {
  private latest?: Filter | undefined;
  private isSearching = false;

  constructor(private readonly onFound: () => void) {}

  /** The latest filter whose roots of H1 are known, on the way to this one. */
  follow(filter: Filter, cache: StageCache): Filter {
    const latest = (this.latest ??= filter);
    if (latest !== filter && !this.isSearching) void this.search(filter, latest, cache);
    return latest;
  }

  /** Says that this filter's roots are found without the trail. */
  skipTo(filter: Filter): Filter {
    return (this.latest = filter);
  }

  private async search(filter: Filter, before: Filter, cache: StageCache): Promise<void> {
    this.isSearching = true;
    // Whoever lists the roots meets the same failure, and shows it.
    await findStageRoots(filter.design, 'h1', cache, { urgent: true }).catch(() => undefined);
    if (this.latest === before) this.latest = filter;
    this.isSearching = false;
    this.onFound();
  }
}
