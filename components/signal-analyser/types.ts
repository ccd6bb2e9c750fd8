import type { PartialAnalyserSetup, StreamFrame } from '../../engine/entries/signals.js';
import type { Tone } from '../shared/controls/messages.js';
import type { RunConfig } from './run/run-config.js';

/** The samples on screen, and how they were made. */
export interface ShownSignals {
  readonly config: RunConfig;
  /** Absent until the first one is ready. */
  readonly frame: StreamFrame | undefined;
  readonly isStreaming: boolean;
  /** The samples by which the input is drawn late, when its delay is automatic. */
  readonly filterDelay: number;
}

/** Changes the set-up, as one undo step. Returns why the change is refused, if it is. */
export type ChangeSetup = (settings: PartialAnalyserSetup) => string | undefined;

/** Shows a message until the user dismisses it. */
export type Notify = (tone: Tone, text: string) => void;

export interface PlotOptions {
  /** While a handle of the design is dragged, curves are drawn more roughly. */
  readonly isDragged: boolean | undefined;
  readonly wheelZoom: boolean;
  readonly change: ChangeSetup;
}
