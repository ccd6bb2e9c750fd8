import type { Restrictions } from '../../engine/entries/editing.js';
import type { Edit } from '../../src/store/design-store.js';
import type { Chart } from '../chart/chart.js';
import type { SlowEditHost } from '../shared/scheduling/slow-edit.js';
import type { Selection } from './editing/selection.js';

/** How roots are edited and shown. None of it is part of the design. */
export interface Settings {
  unpaired: boolean;
  noSnap: boolean;
  vectors: boolean;
}

/** What `<pz-editor>` offers to its parts. */
export interface EditorHost extends SlowEditHost {
  readonly chart: Chart;
  readonly selection: Selection;
  readonly settings: Settings;
  limits(): Restrictions;
  edit(change: Edit): boolean;
}
