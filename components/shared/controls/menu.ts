import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { clamp } from '../../../engine/entries/numbers.js';
import { onNextFrame } from '../scheduling/frame-scheduler.js';
import { icon } from './icons.js';

const GAP_PX = 4;
const EDGE_PX = 8;

export interface MenuOptions {
  /** Unique in the element's shadow root. */
  readonly id: string;
  readonly label: string;
  readonly icon: string;
  /** Shows the label beside the icon. */
  readonly showLabel?: boolean;
  readonly content: unknown;
  readonly onOpen?: () => void;
}

/** Puts a menu under its button, or over it where there is no room, and inside the viewport. */
export function placeMenu(popover: HTMLElement): void {
  const anchor = popover.previousElementSibling?.getBoundingClientRect();
  if (!anchor || !popover.matches(':popover-open')) return;
  const { offsetWidth: width, offsetHeight: height } = popover;
  const fitsBelow = anchor.bottom + GAP_PX + height <= innerHeight - EDGE_PX;
  const top = fitsBelow ? anchor.bottom + GAP_PX : anchor.top - GAP_PX - height;
  const left = clamp(anchor.right - width, EDGE_PX, innerWidth - width - EDGE_PX);
  popover.style.position = 'absolute';
  popover.style.top = `${Math.max(top, EDGE_PX) + scrollY}px`;
  popover.style.left = `${left + scrollX}px`;
}

/** A button that opens a small panel in the top layer, so that no ancestor clips it. */
export function menu(options: MenuOptions): TemplateResult {
  const { id, label, showLabel, content, onOpen } = options;
  const onBeforeToggle = ({ target, newState }: ToggleEvent): void => {
    if (newState !== 'open') return;
    onOpen?.();
    onNextFrame(() => placeMenu(target as HTMLElement));
  };
  return html`<button
      type="button"
      class=${showLabel ? '' : 'quiet'}
      part="button"
      title=${label}
      aria-label=${label}
      popovertarget=${id}
    >
      ${icon(options.icon)}${showLabel ? label : ''}
    </button>
    <div
      id=${id}
      class="menu"
      part="menu"
      popover
      role="group"
      aria-label=${label}
      @beforetoggle=${onBeforeToggle}
    >
      ${content}
    </div>`;
}
