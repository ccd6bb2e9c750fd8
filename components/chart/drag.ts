import type { Point } from './types.js';

/** How far the pointer must go before a press becomes a drag. */
const DRAG_START_PX = 2;

export interface DragListener {
  /** `by` is the movement since the press, in the chart's pixels. */
  move(by: Point, event: PointerEvent): void;
  /** Escape, or the browser taking the pointer, cancels. */
  end(outcome: 'dropped' | 'clicked' | 'cancelled'): void;
}

export function isOnHandle({ target }: Event): boolean {
  return target instanceof Element && target.closest('[data-handle]') !== null;
}

/** Where a pointer is in an SVG's own pixels, also when an ancestor is scaled. */
export function pixelOf(
  surface: SVGSVGElement,
  event: Pick<MouseEvent, 'clientX' | 'clientY'>,
): Point {
  const box = surface.getBoundingClientRect();
  const { width, height } = surface.viewBox.baseVal;
  return {
    x: ((event.clientX - box.left) * width) / box.width,
    y: ((event.clientY - box.top) * height) / box.height,
  };
}

/** Follows a pressed pointer until it is let go. Returns the function that cancels. */
export function followPointer(
  surface: SVGSVGElement,
  press: PointerEvent,
  listener: DragListener,
): () => void {
  const start = pixelOf(surface, press);
  const listening = new AbortController();
  const { signal } = listening;
  let hasMoved = false;

  const finish = (isCancelled: boolean): void => {
    if (signal.aborted) return;
    listening.abort();
    listener.end(isCancelled ? 'cancelled' : hasMoved ? 'dropped' : 'clicked');
  };
  const onMove = (event: PointerEvent): void => {
    const { x, y } = pixelOf(surface, event);
    const by = { x: x - start.x, y: y - start.y };
    if (!hasMoved && Math.hypot(by.x, by.y) < DRAG_START_PX) return;
    // The surface captures the pointer, since a handle may be replaced while it is dragged.
    // It waits for a move, because capturing would also change the target of a click.
    if (!hasMoved && event.isTrusted) surface.setPointerCapture(event.pointerId);
    hasMoved = true;
    listener.move(by, event);
  };
  const on = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    handle: (event: PointerEvent) => void,
  ): void =>
    addEventListener(type, (event) => event.pointerId === press.pointerId && handle(event), {
      signal,
      capture: true,
    });

  on('pointermove', onMove);
  on('pointerup', () => finish(false));
  on('pointercancel', () => finish(true));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    finish(true);
  };
  addEventListener('keydown', onKeyDown, { signal, capture: true });
  return () => finish(true);
}
