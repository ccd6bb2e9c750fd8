import { svg } from 'lit';
import type { SVGTemplateResult } from 'lit';
import { ARROWS } from '../chart/chart-input.js';
import type { DragListener } from '../chart/drag.js';
import type { Scale } from '../chart/scale.js';
import { roundStep } from '../chart/ticks.js';
import type { Point } from '../chart/types.js';
import { DesignDrag } from '../shared/element/design-drag.js';
import type { LayerHost } from './layer.js';

const KEY_STEP_PX = 3;
const BIG_KEY_STEPS = 10;
/** A pixel is worth several times a usual ripple, so a sideways drag must not change the level. */
const DEAD_ZONE_PX = { x: 4, y: 7 };

/** What a marker may still move along. */
export type Freedom = 'xy' | 'x' | 'y' | '';

/** A bar on the handle shows the one direction that is not locked. A square shows that both are. */
const FREEDOM_SIGNS: Readonly<Record<Freedom, string>> = {
  xy: '',
  x: 'M-3 0h6',
  y: 'M0 -3v6',
  '': 'M-1.5 -1.5h3v3h-3Z',
};

export const freedomOf = (isXLocked: boolean, isYLocked: boolean): Freedom =>
  `${isXLocked ? '' : 'x'}${isYLocked ? '' : 'y'}` as const;

export interface MarkerOptions {
  /** Identifies it in the host's selection. */
  readonly key: string;
  readonly name: string;
  readonly description: string;
  readonly at: Point;
  readonly value: { readonly now: number; readonly min: number; readonly max: number };
  readonly freedom: Freedom;
  /** Its shape, about the origin. */
  readonly knob: unknown;
  readonly look?: string;
  /** Runs just before it becomes the selected handle. */
  readonly onSelect?: () => void;
  /** Receives the pixels moved since the press. A drag keeps calling the function that it began with. */
  readonly onDrag: (by: Partial<Point>) => void;
  /** Receives the steps to the right and up. */
  readonly onArrow: (steps: Point) => void;
  /** Actions, by the name of their key. */
  readonly shortcuts: Readonly<Record<string, () => void>>;
}

/** A round step of a few pixels along an axis, for an arrow key. */
export function keyStep(scale: Scale, value: number): number {
  return roundStep(Math.abs(scale.toValue(scale.toPixel(value) + KEY_STEP_PX) - value));
}

/** Ignores each direction until the pointer has clearly moved that way. Shift keeps only the larger. */
function withDeadZone(move: (by: Partial<Point>) => void): DragListener['move'] {
  let [movesX, movesY] = [false, false];
  return ({ x, y }, { shiftKey }) => {
    movesX ||= Math.abs(x) >= DEAD_ZONE_PX.x;
    movesY ||= Math.abs(y) >= DEAD_ZONE_PX.y;
    const isSideways = Math.abs(x) >= Math.abs(y);
    move({
      x: movesX && !(shiftKey && !isSideways) ? x : undefined,
      y: movesY && !(shiftKey && isSideways) ? y : undefined,
    });
  };
}

function drag(host: LayerHost, press: PointerEvent, { onDrag }: MarkerOptions): void {
  const edits = new DesignDrag(host.store());
  const started = host.chart.drag(press, {
    move: withDeadZone((by) => {
      edits.step();
      onDrag(by);
    }),
    end: (outcome) => edits.end(outcome === 'cancelled'),
  });
  // Taking the focus makes a text editor end its own undo step before the drag's begins.
  if (started) (press.currentTarget as SVGElement).focus({ preventScroll: true });
}

function onKeyDown(event: KeyboardEvent, { onArrow, shortcuts }: MarkerOptions): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const arrow = ARROWS[event.key];
  const steps = event.shiftKey ? BIG_KEY_STEPS : 1;
  const pressed = event.key === 'Backspace' ? 'delete' : event.key.toLowerCase();
  const shortcut = Object.keys(shortcuts).find((name) => name.toLowerCase() === pressed);
  if (arrow) onArrow({ x: arrow.x * steps, y: arrow.y * steps });
  else if (shortcut) shortcuts[shortcut]();
  else return;
  event.preventDefault();
}

/** A handle that is selected by focus, and moved by pointer or keys. */
export function drawMarker(host: LayerHost, marker: MarkerOptions): SVGTemplateResult {
  const { key, name, description, at, value, look = '' } = marker;
  const select = (): void => {
    marker.onSelect?.();
    host.select(key);
  };
  const press = (event: PointerEvent): void => {
    select();
    drag(host, event, marker);
  };
  return svg`<g
    class="marker ${look} ${key === host.selected() ? 'selected' : ''}"
    part="marker"
    data-handle=${key}
    data-moves=${marker.freedom}
    transform="translate(${at.x} ${at.y})"
    tabindex="0"
    role="slider"
    aria-label=${name}
    aria-valuemin=${value.min}
    aria-valuemax=${value.max}
    aria-valuenow=${value.now}
    aria-valuetext=${description}
    aria-keyshortcuts=${Object.keys(marker.shortcuts).join(' ')}
    @focus=${select}
    @pointerdown=${press}
    @keydown=${(event: KeyboardEvent) => onKeyDown(event, marker)}
  >
    <title>${name}: ${description}</title>
    <circle class="reach" r="14" data-screen-only></circle>
    ${marker.knob}
    <path class="sign" d=${FREEDOM_SIGNS[marker.freedom]}></path>
  </g>`;
}

/** Hands the focus back to the chart, since the marker or its button is about to go. */
export function deselect(host: LayerHost): void {
  host.select(undefined);
  host.chart.surface?.focus({ preventScroll: true });
}
