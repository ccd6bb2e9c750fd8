import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { clamp } from '../../engine/entries/numbers.js';

const KEY_STEP_PERCENT = 2;

export interface SplitterOptions {
  readonly label: string;
  /** The direction that it moves in. */
  readonly axis: 'x' | 'y';
  /** Its position, in percent of its parent's size from the left or the top. */
  readonly percent: number;
  readonly limits: readonly [lowest: number, highest: number];
  /** Called without a value to reset the position. */
  readonly onMove: (percent?: number) => void;
}

/** A bar between two panes, moved by pointer or arrow keys. A double click or Enter resets it. */
export function splitter({
  label,
  axis,
  percent,
  limits,
  onMove,
}: SplitterOptions): TemplateResult {
  const move = (to: number): void => onMove(clamp(to, ...limits));
  const onPointerMove = (event: PointerEvent): void => {
    const bar = event.currentTarget as HTMLElement;
    if (!bar.hasPointerCapture(event.pointerId) || !bar.parentElement) return;
    const { left, top, width, height } = bar.parentElement.getBoundingClientRect();
    move(100 * (axis === 'x' ? (event.clientX - left) / width : (event.clientY - top) / height));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [back, forward] = axis === 'x' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const places = {
      [back]: percent - KEY_STEP_PERCENT,
      [forward]: percent + KEY_STEP_PERCENT,
      Home: 0,
      End: 100,
    };
    if (event.key === 'Enter') onMove();
    else if (Object.hasOwn(places, event.key)) move(places[event.key]);
    else return;
    event.preventDefault();
  };
  return html`<div
    class="splitter ${axis}"
    part="splitter"
    role="separator"
    tabindex="0"
    aria-label=${label}
    aria-orientation=${axis === 'x' ? 'vertical' : 'horizontal'}
    aria-valuemin=${limits[0]}
    aria-valuemax=${limits[1]}
    aria-valuenow=${Math.round(percent)}
    @pointerdown=${({ currentTarget, pointerId }: PointerEvent) => (currentTarget as HTMLElement).setPointerCapture(pointerId)}
    @pointermove=${onPointerMove}
    @keydown=${onKeyDown}
    @dblclick=${() => onMove()}
  ></div>`;
}
