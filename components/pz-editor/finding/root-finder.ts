import type { ReactiveControllerHost } from 'lit';
import type { Design, Roots, Section } from '../../../engine/entries/design.js';
import { explicitRoots, knowsRoots, listRoots } from '../../../engine/entries/editing.js';
import type { ListedRoot } from '../../../engine/entries/editing.js';
import {
  sectionsWithZeros,
  STAGE_NAMES,
  stageKey,
  stageOf,
} from '../../../engine/entries/filter.js';
import type { Filter, StageCache } from '../../../engine/entries/filter.js';
import { runTask } from '../../../src/worker/run-task.js';
import { attempt } from '../../shared/scheduling/attempt.js';
import { BackgroundTask } from '../../shared/scheduling/background-task.js';
import type { TaskState } from '../../shared/scheduling/background-task.js';
import { memo } from '../../shared/scheduling/memo.js';
import { isUnstable } from '../drawing/draw-roots.js';
import { findStageRoots } from './find-stage-roots.js';

/** The roots of a longer polynomial take too much of a frame to find. */
const LONGEST_QUICK_SECTION = 300;
/** A drag gives new filters far more often than this, so it starts no search until it pauses. */
const SEARCH_DELAY_MS = 150;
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

const isLong = (sections: readonly Section[]): boolean =>
  sections.some(({ b, a }) => Math.max(b.length, a.length) > LONGEST_QUICK_SECTION);

/** Finds a design's roots: at once if that is quick, else off the main thread. */
export class RootFinder {
  private last = NO_ROOTS;
  private readonly stageSearch: BackgroundTask<void>;
  private readonly roundedSearch: BackgroundTask<Roots>;
  private readonly list = memo((design: Design, cache: StageCache) =>
    attempt(() => listRoots(design, cache)),
  );
  private readonly quickRounded = memo((filter: Filter) =>
    attempt(() => explicitRoots(sectionsWithZeros(filter), 'h1')),
  );

  constructor(host: ReactiveControllerHost) {
    this.stageSearch = new BackgroundTask(host, { delayMs: SEARCH_DELAY_MS });
    this.roundedSearch = new BackgroundTask(host, { delayMs: SEARCH_DELAY_MS });
  }

  /** @param cache The store's. The roots that are found go into it, for edits to use. */
  find(design: Design, filter: Filter, cache: StageCache): Found {
    // A root that is dragged must not wait for its filter to be built.
    const areKnown = STAGE_NAMES.every((name) => knowsRoots(design, name, cache));
    const source = areKnown ? design : filter.design;
    const { result, error } = this.listed(source, filter, cache, source === design);
    if (error) return { roots: (this.last = NO_ROOTS), state: 'stale', failure: error.message };
    if (!result) return { roots: this.last, state: 'stale', isSearching: true };
    const roots = (this.last = result);
    const state = source === design ? 'current' : 'outdated';
    if (source !== design || design !== filter.design || !this.isMovedByRounding(filter)) {
      this.roundedSearch.cancel();
      return { roots, state };
    }
    const rounded = isLong(filter.sections)
      ? this.roundedSearch.request([filter.sections], ({ signal }) =>
          runTask('findSectionRoots', sectionsWithZeros(filter), { signal }),
        )
      : this.quickRounded(filter);
    return {
      roots,
      state,
      rounded: rounded.result,
      failure: rounded.error?.message,
      isSearching: !rounded.result && !rounded.error,
    };
  }

  /** @param maySearch False for an outdated design, whose roots are not worth a long search. */
  private listed(
    design: Design,
    { stages }: Filter,
    cache: StageCache,
    maySearch: boolean,
  ): TaskState<ListedRoot[]> {
    const name = STAGE_NAMES.find((one) => isLong(stages[one]) && !knowsRoots(design, one, cache));
    if (!name || !maySearch) {
      this.stageSearch.cancel();
      return name ? {} : this.list(design, cache);
    }
    const keys = [cache, stageKey(stageOf(design, name), design.fs)];
    const { error } = this.stageSearch.request(keys, ({ signal }) =>
      findStageRoots(design, name, cache, { signal }),
    );
    return { error };
  }

  /** Multiplying many roots out into one section rounds them too. */
  private isMovedByRounding({ ideal, warnings, stable }: Filter): boolean {
    if (ideal || warnings.some(({ code }) => code === 'round-off')) return true;
    return !stable && !this.last.some(isUnstable);
  }
}
