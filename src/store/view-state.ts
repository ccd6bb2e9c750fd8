import { stagesOf } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';

/** What elements show together but the design does not hold. It is never saved or undone. */
export interface View {
  /** Edits that wait for the Design button. They may not be valid. */
  readonly draft?: Design | undefined;
  /** The stage of a chain that the forms and handles edit. Read it with `selectedStage`. */
  readonly stageIndex?: number | undefined;
  /** The frequency under the pointer. */
  readonly pointedHz?: number | undefined;
  /** A handle or slider is being dragged, so there is a new design in every frame. */
  readonly isDragged?: boolean | undefined;
}

export type ViewKey = keyof View;

/** The index of the selected stage, within the design's stages. It is 0 without a chain. */
export function selectedStage({ h1 }: Design, { stageIndex = 0 }: View): number {
  return Math.max(Math.min(stageIndex, stagesOf(h1).length - 1), 0);
}

export class ViewState {
  private state: View = {};
  private readonly listeners = new Set<(key: ViewKey) => void>();

  get current(): View {
    return this.state;
  }

  set<Key extends ViewKey>(key: Key, value: View[Key]): void {
    if (this.state[key] === value) return;
    this.state = { ...this.state, [key]: value };
    for (const listener of [...this.listeners]) listener(key);
  }

  subscribe(listener: (key: ViewKey) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}
