import type { DesignStore } from '../../../src/store/design-store.js';

/**
 * A pointer drag that edits the design. Its edits make one undo step, and from the first of them
 * until it ends the store's view says `isDragged`. Nothing else sets that flag.
 */
export class DesignDrag {
  private hasEdited = false;

  constructor(private readonly store: DesignStore) {}

  /** Call this before each edit. A press that edits nothing is not a drag. */
  step(): void {
    this.hasEdited = true;
    this.store.beginGesture();
    this.store.view.set('isDragged', true);
  }

  /** Cancelling takes the drag's edits back. */
  end(isCancelled = false): void {
    if (!this.hasEdited) return;
    this.store.view.set('isDragged', undefined);
    if (isCancelled) this.store.cancelGesture();
    else this.store.endGesture();
  }
}

/** Call this from a range input's `pointerdown`. Its `input` events until the release are one drag. */
export function followSliderDrag(store: DesignStore, press: PointerEvent): void {
  const drag = new DesignDrag(store);
  const listening = new AbortController();
  // Capturing listeners run before the slider's own, which makes the edit.
  const options = { capture: true, signal: listening.signal };
  const release = (): void => {
    listening.abort();
    drag.end();
  };
  press.currentTarget?.addEventListener('input', () => drag.step(), options);
  // The window hears the release even if the slider has been removed meanwhile.
  addEventListener('pointerup', release, options);
  addEventListener('pointercancel', release, options);
}
