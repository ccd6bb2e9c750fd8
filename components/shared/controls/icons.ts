import { html } from 'lit';
import type { TemplateResult } from 'lit';

/** Draws a stroked path on a 16 × 16 grid. */
export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${path}></path>
  </svg>`;
}

const MAGNIFIER = 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0Zm-1.2 3.3L14 14M5 7h4';
const RING = 'M14.2 8A6.2 6.2 0 1 1 1.8 8a6.2 6.2 0 0 1 12.4 0Z';

export const ICONS = {
  zoomIn: `${MAGNIFIER}M7 5v4`,
  zoomOut: MAGNIFIER,
  fit: 'M2 5.5V2h3.5m5 0H14v3.5m0 5V14h-3.5m-5 0H2v-3.5',
  axes: 'M3.5 1.5v11h11M1.8 3.3l1.7-1.8 1.7 1.8m7.5 7.5 1.8 1.7-1.8 1.7',
  options: 'M2 4.5h6m3 0h3m-12 7h3m3 0h6M9.5 2.7v3.6m-3 3.4v3.6',
  download: 'M8 2v8M4.8 7 8 10.2 11.2 7M2.5 11v2.5h11V11',
  open: 'M1.8 12.8v-9.6h4.4l1.6 1.8h6.4v7.8Z',
  copy: 'M5.5 5.5h8v8h-8Zm-1.5 5H2.5v-8h8V4',
  pin: 'M5.5 2h5M6.3 2v4.2L4 9.5h8L9.7 6.2V2M8 9.5v5',
  locked: 'M3.5 7.2h9v6.5h-9Zm2 0V5a2.5 2.5 0 0 1 5 0v2.2',
  unlocked: 'M3.5 7.2h9v6.5h-9Zm2 0V4.5a2.5 2.5 0 0 1 4.9-.7',
  undo: 'M5.5 2.8 2.5 6l3 3.2M2.5 6h7a3.7 3.7 0 0 1 0 7.4H7',
  redo: 'm10.5 2.8 3 3.2-3 3.2m3-3.2h-7a3.7 3.7 0 0 0 0 7.4H9',
  add: 'M8 3v10M3 8h10',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  rename: 'm2.5 13.5.7-3 8-8 2.3 2.3-8 8Zm7-9.3 2.3 2.3',
  close: 'm4 4 8 8m0-8-8 8',
  remove: 'M2.5 4.2h11M6 4.2V2.3h4v1.9m-6 0 .6 9.5h6.8l.6-9.5',
  good: `${RING}M5.2 8.2l2 2 3.6-4.2`,
  warning: 'M8 2 1.5 13.5h13Zm0 4.3v3.4m0 1.9v.1',
  error: `${RING}M5.8 5.8l4.4 4.4m0-4.4-4.4 4.4`,
  info: `${RING}M8 7.3v4M8 4.9V5`,
} as const;
