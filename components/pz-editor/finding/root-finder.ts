import type { ReactiveControllerHost } from 'lit';
import type { Design, Roots, Section } from '../../../engine/entries/design.js';
import {
  explicitRoots,
  knowsRoots,
  listRoots,
  rootSources,
  sourceDesign,
} from '../../../engine/entries/editing.js';
import type { ListedRoot, RootSource } from '../../../engine/entries/editing.js';
import { sectionsWithZeros, stageKey, stageOf } from '../../../engine/entries/filter.js';
import type { Filter, StageCache } from '../../../engine/entries/filter.js';
import { runTask } from '../../../src/worker/run-task.js';
import { attempt } from '../../shared/scheduling/attempt.js';
import { BackgroundTask } from '../../shared/scheduling/background-task.js';
import type { TaskState } from '../../shared/scheduling/background-task.js';
import { memo } from '../../shared/scheduling/memo.js';
import { SEARCH_DELAY_MS } from '../../shared/scheduling/search-delay.js';
import { isUnstable } from '../drawing/draw-roots.js';
import { findStageRoots } from './find-stage-roots.js';

/** The roots of a longer polynomial take too much of a frame to find. */
const LONGEST_QUICK_SECTION = 300;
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

const isLong = ({ b, a }: Section): boolean => Math.max(b.length, a.length) > LONGEST_QUICK_SECTION;
const isKnown = (design: Design, source: RootSource, cache: StageCache): boolean =>
  knowsRoots(sourceDesign(design, source), source.stage, cache);

/** Finds a design's roots: at once if that is quick, else off the main thread. */
export class RootFinder {
  private last = NO_ROOTS;
  private readonly stageSearch: BackgroundTask<void>;
  private readonly roundedSearch: BackgroundTask<Roots>;
  private readonly list = memo((design: Design, cache: StageCache) =>
    attempt(() => listRoots(design, cache)),
  );
  private readonly longSections = memo((filter: Filter) => {
    const long = sectionsWithZeros(filter).filter(isLong);
    return { long, key: JSON.stringify(long) };
  });
  private readonly withQuickRounded = memo((filter: Filter, ofLong: Roots | undefined) =>
    attempt((): Roots => {
      const short = sectionsWithZeros(filter).filter((section) => !isLong(section));
      const quick = explicitRoots(short, 'h1');
      const { zeros = [], poles = [] } = ofLong ?? {};
      return { ...quick, zeros: [...quick.zeros, ...zeros], poles: [...quick.poles, ...poles] };
    }),
  );

  constructor(host: ReactiveControllerHost) {
    this.stageSearch = new BackgroundTask(host, { delayMs: SEARCH_DELAY_MS });
    this.roundedSearch = new BackgroundTask(host, { delayMs: SEARCH_DELAY_MS });
  }

  /** @param cache The store's. The roots that are found go into it, for edits to use. */
  find(design: Design, filter: Filter, cache: StageCache): Found {
    // A root that is dragged must not wait for its filter to be built.
    const areKnown = rootSources(design).every((one) => isKnown(design, one, cache));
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
    const rounded = this.rounded(filter);
    return {
      roots,
      state,
      rounded: rounded.result,
      failure: rounded.error?.message,
      isSearching: !rounded.result && !rounded.error,
    };
  }

  /** The long sections are searched apart from the rest, and again only when they change. */
  private rounded(filter: Filter): TaskState<Roots> {
    const { long, key } = this.longSections(filter);
    if (long.length === 0) return this.withQuickRounded(filter, undefined);
    const search = this.roundedSearch.request([key], ({ signal }) =>
      runTask('findSectionRoots', long, { signal }),
    );
    return search.result ? this.withQuickRounded(filter, search.result) : search;
  }

  /** @param maySearch False for an outdated design, whose roots are not worth a long search. */
  private listed(
    design: Design,
    { stages, chain }: Filter,
    cache: StageCache,
    maySearch: boolean,
  ): TaskState<ListedRoot[]> {
    const unknown = rootSources(design).find((source) => {
      const sections = chain?.[source.chainIndex ?? -1]?.sections ?? stages[source.stage];
      return sections.some(isLong) && !isKnown(design, source, cache);
    });
    if (!unknown || !maySearch) {
      this.stageSearch.cancel();
      return unknown ? {} : this.list(design, cache);
    }
    const alone = sourceDesign(design, unknown);
    const keys = [cache, stageKey(stageOf(alone, unknown.stage), design.fs)];
    const { error } = this.stageSearch.request(keys, ({ signal }) =>
      findStageRoots(alone, unknown.stage, cache, { signal }),
    );
    return { error };
  }

  /** Multiplying many roots out into one section rounds them too. */
  private isMovedByRounding({ ideal, warnings, stable }: Filter): boolean {
    if (ideal || warnings.some(({ code }) => code === 'round-off')) return true;
    return !stable && !this.last.some(isUnstable);
  }
}
