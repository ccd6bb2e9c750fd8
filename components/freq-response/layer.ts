import type { Design } from '../../engine/entries/design.js';
import type { Edit } from '../../src/store/design-store.js';
import type { Chart } from '../chart/chart.js';
import type { Frame } from '../chart/types.js';
import type { SlowEditHost } from '../shared/scheduling/slow-edit.js';
import type { Display } from './display.js';

/** What `<freq-response>` offers to the things that can be dragged on it. */
export interface LayerHost extends SlowEditHost {
  readonly chart: Chart;
  readonly display: Display;
  edit(change: Edit): boolean;
  /** The selected stage of a chain, or 0 without one. */
  stageIndex(): number;
  /** The key of the handle whose fields are under the chart. */
  selected(): string | undefined;
  select(key: string | undefined): void;
}

/** One kind of handle on the chart. */
export interface Layer {
  draw(design: Design, frame: Frame): unknown;
  /** Fields for the selected handle, if it belongs to this layer. */
  inspect(design: Design): unknown;
}
