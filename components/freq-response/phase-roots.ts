import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Section } from '../../engine/entries/design.js';
import { factorsOf, sectionsWithZeros, zerosOf } from '../../engine/entries/filter.js';
import type { Filter, SectionWithZeros } from '../../engine/entries/filter.js';
import type { Complex } from '../../engine/entries/numbers.js';
import { runTask } from '../../src/worker/run-task.js';
import { attempt } from '../shared/scheduling/attempt.js';
import { BackgroundTask } from '../shared/scheduling/background-task.js';
import type { TaskState } from '../shared/scheduling/background-task.js';
import { memo } from '../shared/scheduling/memo.js';
import { SEARCH_DELAY_MS } from '../shared/scheduling/search-delay.js';

/** The zeros of a longer numerator are found in the worker. */
const LONGEST_QUICK_DEGREE = 1200;

const needsSearch = (section: SectionWithZeros): boolean =>
  !section.zeros && !factorsOf(section).numerator.isLinearPhase;
const isLong = (section: Section): boolean =>
  factorsOf(section).numerator.degree > LONGEST_QUICK_DEGREE;
/** Stays the same object while another stage is edited, or the locked gain. */
const keyOf = (section: SectionWithZeros): Section['b'] => (section.unscaled ?? section).b;

/** Finds the zeros that unwrapping a phase needs, unless the phase is linear. */
export class PhaseRoots implements ReactiveController {
  private readonly search: BackgroundTask<void>;
  private readonly found = new WeakMap<Section['b'], readonly Complex[]>();

  private readonly withZeros = memo((filter: Filter) =>
    attempt((): Filter => {
      const sections = sectionsWithZeros(filter).map((one) => {
        const zeros = this.found.get(keyOf(one));
        return zeros ? { ...one, zeros } : one;
      });
      // A search that fails must do so here, and not while the curve is drawn.
      sections.filter(needsSearch).forEach(zerosOf);
      return { ...filter, knownZeros: { ideal: [], ...filter.knownZeros, sections } };
    }),
  );

  constructor(private readonly host: ReactiveControllerHost) {
    this.search = new BackgroundTask(host, { delayMs: SEARCH_DELAY_MS, onDisconnect: 'cancel' });
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  /**
   * The result is the same filter with its zeros, whose phase can be evaluated without a wait.
   * @param isNeeded False while no phase is shown. The filter is then returned as it is.
   */
  prepare(filter: Filter, isNeeded: boolean): TaskState<Filter> {
    const missing = (isNeeded ? sectionsWithZeros(filter) : []).filter(
      (one) => needsSearch(one) && isLong(one) && !this.found.has(keyOf(one)),
    );
    if (missing.length === 0) {
      this.search.cancel();
      return isNeeded ? this.withZeros(filter) : { result: filter };
    }
    const { error } = this.search.request(missing.map(keyOf), async ({ signal }) => {
      const lists = await runTask('findZeros', missing, { signal });
      lists.forEach((zeros, k) => this.found.set(keyOf(missing[k]), zeros));
    });
    return { error };
  }
}
