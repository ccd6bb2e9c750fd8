import { select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';
import type { D3ZoomEvent, ZoomTransform } from 'd3-zoom';
import { clamp } from '../../engine/entries/numbers.js';
import { isOnHandle } from './drag.js';

/** New pixel = old pixel · k + (x, y). */
export interface Movement {
  readonly k: number;
  readonly x: number;
  readonly y: number;
}

export interface ZoomListener {
  /** Whether a plain wheel zooms. Otherwise it scrolls the page, and only Ctrl or ⌘ zooms. */
  takesWheel(): boolean;
  started(event: Event): void;
  moved(movement: Movement): void;
}

/** Powers of two per unit of `deltaY`, by `deltaMode`: pixels, lines, pages. */
const WHEEL_RATES = [0.003, 0.06, 1];
/** A trackpad's pinch arrives as Ctrl and small wheel steps. */
const PINCH_BOOST = 4;
const LARGEST_WHEEL_STEP = 0.5;
const CLICK_SLOP_PX = 3;

function startsGesture(event: Event, listener: ZoomListener): boolean {
  if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey || listener.takesWheel();
  if (event instanceof MouseEvent) return event.button === 0 && !isOnHandle(event);
  return (event as TouchEvent).touches.length > 1;
}

/** Wheel, drag and two-finger gestures. One finger is left to scroll the page. */
export function attachZoom(surface: SVGSVGElement, listener: ZoomListener): void {
  const wheelDelta = ({ deltaY, deltaMode, ctrlKey }: WheelEvent): number => {
    const step = -deltaY * WHEEL_RATES[deltaMode] * (ctrlKey ? PINCH_BOOST : 1);
    return clamp(step, -LARGEST_WHEEL_STEP, LARGEST_WHEEL_STEP);
  };

  // The axes hold the view, so each gesture is read as steps from an identity transform.
  let last: ZoomTransform = zoomIdentity;
  let openGestures = 0;
  const behaviour = zoom<SVGSVGElement, unknown>()
    .filter((event: Event) => startsGesture(event, listener))
    .touchable(true)
    .clickDistance(CLICK_SLOP_PX)
    .wheelDelta(wheelDelta)
    .on('start', ({ sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      openGestures++;
      listener.started(sourceEvent as Event);
    })
    .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      const k = transform.k / last.k;
      const movement = { k, x: transform.x - k * last.x, y: transform.y - k * last.y };
      last = transform;
      if (k !== 1 || movement.x !== 0 || movement.y !== 0) listener.moved(movement);
    })
    .on('end', () => {
      // A wheel's gesture ends after a delay. A pan that began meanwhile still needs the transform.
      if (--openGestures > 0) return;
      last = zoomIdentity;
      select(surface).property('__zoom', zoomIdentity);
    });
  select(surface).call(behaviour).on('dblclick.zoom', null);
}
