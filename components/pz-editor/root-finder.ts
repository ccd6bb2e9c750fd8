import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { scriptOf } from '../../engine/design/script-stage.js';
import type { Design, Roots, Section } from '../../engine/design/types.js';
import { listRoots } from '../../engine/editing/roots/list-roots.js';
import type { ListedRoot } from '../../engine/editing/roots/list-roots.js';
import {
  explicitRoots,
  h1Key,
  knowsH1Roots,
  rememberH1Roots,
} from '../../engine/editing/roots/stage-roots.js';
import type { StageRoots } from '../../engine/editing/roots/stage-roots.js';
import { buildH2 } from '../../engine/filter/build-stages.js';
import type { Filter } from '../../engine/filter/types.js';
import type { Complex } from '../../engine/math/complex.js';
import { factorsOf } from '../../engine/response/cascade.js';
import { runTask } from '../../src/worker/run-task.js';
import { memo } from '../shared/memo.js';
import { DragTrail } from './drag-trail.js';
import { isUnstable } from './draw-roots.js';
import { attempt, Search } from '../shared/search.js';
import type { Outcome } from '../shared/search.js';

/** The roots of a longer polynomial take too much of a frame to find. */
const LONGEST_QUICK_SECTION = 300;
/** The same in a drag, whose frames have other work. */
const LONGEST_DRAGGED_SECTION = 64;
const NO_ROOTS: readonly ListedRoot[] = [];

export interface Found {
  readonly roots: readonly ListedRoot[];
  /** `outdated` roots are the last filter's, while a design is built; `stale` ones are older. */
  readonly state: 'current' | 'outdated' | 'stale';
  /** Of the sections as built, when rounding has moved them. */
  readonly rounded?: Roots | undefined;
  readonly isSearching?: boolean;
  readonly failure?: string | undefined;
}

const isLong = (sections: readonly Section[], longest = LONGEST_QUICK_SECTION): boolean =>
  sections.some(({ b, a }) => Math.max(b.length, a.length) > longest);

/** Finds a design's roots: at once if that is quick, else off the main thread. */
export class RootFinder implements ReactiveController {
  private last = NO_ROOTS;
  private readonly h1Search = new Search<StageRoots>(() => this.host.requestUpdate());
  private readonly h2Search = new Search<(readonly Complex[])[]>(() => this.host.requestUpdate());
  private readonly roundedSearch = new Search<Roots>(() => this.host.requestUpdate());
  private readonly trail = new DragTrail(() => this.host.requestUpdate());
  private readonly keyOf = memo(h1Key);
  private readonly list = memo((design: Design, filter: Filter) =>
    attempt(() => listRoots(design, filter)),
  );
  private readonly quickRounded = memo((sections: readonly Section[]) =>
    attempt(() => explicitRoots(sections, 'h1')),
  );

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.h1Search.stop();
    this.h2Search.stop();
    this.roundedSearch.stop();
  }

  find(design: Design, filter: Filter, isDragged = false): Found {
    // A root that is dragged must not wait for its filter to be built.
    const isAtHand = knowsH1Roots(design) && (!design.h2 || design.h2.method === 'roots');
    const { h1 } = filter.stages;
    const trails = isDragged && !isAtHand && isLong(h1, LONGEST_DRAGGED_SECTION) && !isLong(h1);
    const shown = trails ? this.trail.follow(filter) : this.trail.skipTo(filter);
    const source = isAtHand ? design : shown.design;
    const { result, failure } = this.listed(source, shown, source === design);
    if (failure) return { roots: (this.last = NO_ROOTS), state: 'stale', failure };
    if (!result) return { roots: this.last, state: 'stale', isSearching: true };
    const roots = (this.last = result);
    const state = source === design ? 'current' : 'outdated';
    if (source !== design || design !== filter.design || !this.isMovedByRounding(filter)) {
      this.roundedSearch.stop();
      return { roots, state };
    }
    const { sections } = filter;
    const rounded = isLong(sections)
      ? this.roundedSearch.ask(sections, (signal) =>
          runTask('findSectionRoots', sections, { signal }),
        )
      : this.quickRounded(sections);
    return {
      roots,
      state,
      rounded: rounded.result,
      failure: rounded.failure,
      isSearching: !rounded.result && !rounded.failure,
    };
  }

  private listed(design: Design, filter: Filter, maySearch: boolean): Outcome<ListedRoot[]> {
    const h2 = this.scriptZeros(design);
    if (!h2.result) return { failure: h2.failure };
    if (!isLong(filter.stages.h1) || knowsH1Roots(design)) {
      this.h1Search.stop();
      return this.list(design, filter);
    }
    if (!maySearch) {
      this.h1Search.stop();
      return {};
    }
    const key = this.keyOf(design);
    const { result, failure } = this.h1Search.ask(key, (signal) =>
      runTask('findH1Roots', filter, { signal }),
    );
    if (!result) return { failure };
    rememberH1Roots(key, result);
    return this.list(design, filter);
  }

  /** Has a result once the zeros of a script's long sections can be listed without a wait. */
  private scriptZeros(design: Design): Outcome<unknown> {
    const built = attempt(() => (scriptOf(design) ? buildH2(design).sections : []));
    const needed = (built.result ?? []).filter(
      (section) => isLong([section]) && !factorsOf(section).numerator.hasFoundRoots,
    );
    if (needed.length === 0) {
      this.h2Search.stop();
      return built;
    }
    return this.h2Search.ask(built.result, (signal) =>
      runTask('findZeros', needed, { signal }).then((lists) => {
        lists.forEach((zeros, k) => factorsOf(needed[k]).numerator.takeRootsFrom(() => zeros));
        return lists;
      }),
    );
  }

  /** Multiplying many roots out into one section rounds them too. */
  private isMovedByRounding({ ideal, warnings, stable }: Filter): boolean {
    if (ideal || warnings.some(({ code }) => code === 'round-off')) return true;
    return !stable && !this.last.some(isUnstable);
  }
}
