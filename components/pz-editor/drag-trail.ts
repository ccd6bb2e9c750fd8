import { h1Key, rememberH1Roots } from '../../engine/editing/roots/stage-roots.js';
import type { Filter } from '../../engine/filter/types.js';
import { runTask } from '../../src/worker/run-task.js';

/** Follows a drag's filters as fast as the worker finds their roots, so that no frame waits for it. */
export class DragTrail {
  private latest?: Filter | undefined;
  private isSearching = false;

  constructor(private readonly onFound: () => void) {}

  /** The latest filter whose roots of H1 are known, on the way to this one. */
  follow(filter: Filter): Filter {
    const latest = (this.latest ??= filter);
    if (latest !== filter && !this.isSearching) void this.search(filter, latest);
    return latest;
  }

  /** Says that this filter's roots are found without the trail. */
  skipTo(filter: Filter): Filter {
    return (this.latest = filter);
  }

  private async search(filter: Filter, before: Filter): Promise<void> {
    this.isSearching = true;
    // Whoever lists the roots meets the same failure, and shows it.
    const found = await runTask('findH1Roots', filter, { urgent: true }).catch(() => undefined);
    if (found) rememberH1Roots(h1Key(filter.design), found);
    if (this.latest === before) this.latest = filter;
    this.isSearching = false;
    this.onFound();
  }
}
