import type { Design } from '../../engine/entries/design.js';

/** What elements show together but the design does not hold. It is never saved or undone. */
export interface View {
  /** Edits that wait for the Design button. They may not be valid. */
  readonly draft?: Design | undefined;
  /** The frequency under the pointer. */
  readonly pointedHz?: number | undefined;
  /** A handle or slider is being dragged, so there is a new design in every frame. */
  readonly isDragged?: boolean | undefined;
}

export type ViewKey = keyof View;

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
