import { css } from 'lit';
import { menuPanelStyles } from '../shared/styles/menu-panel.styles.js';

export const chartStyles = css`
  ${menuPanelStyles}
  .chart {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .chart-bar,
  .legend,
  .key,
  .tools {
    display: flex;
    align-items: center;
  }
  .chart-bar {
    flex-wrap: wrap;
    isolation: isolate;
    gap: 2px var(--_space);
  }
  .legend {
    flex-wrap: wrap;
    gap: 0 calc(1.5 * var(--_space));
    font-size: 0.88em;
  }
  .legend:not(:has(.key)) {
    display: none;
  }
  .key {
    gap: 5px;
    overflow-wrap: anywhere;
  }
  .key svg {
    flex: none;
    width: 18px;
    height: 8px;
  }
  .tools {
    margin-inline-start: auto;
  }
  .axis-row {
    --_field-width: 100%;
  }
  .axis-row .field {
    flex: 1 1 0;
  }
  .axis-row .field-error {
    order: 1;
  }
  .menu-panel:has(> .export-choices) {
    --_field-width: 100%;
    width: auto;
    max-width: none;
  }
  .export-choices {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: end;
    gap: inherit;
  }
  .export-message {
    contain: inline-size;
  }

  .plot {
    position: relative;
    flex: 1 1 auto;
    height: var(--passband-chart-height, var(--_chart-height, 320px));
    min-height: 130px;
  }
  .surface {
    position: absolute;
    width: 100%;
    border-radius: var(--_radius);
    font-size: 12px;
    direction: ltr;
    cursor: crosshair;
    touch-action: pan-y;
    user-select: none;
    -webkit-user-select: none;
  }
  /* In a drag the height is fixed, since flex layout would lay out the text for two trial heights. */
  .surface:not(.rough) {
    height: 100%;
  }
  .surface:focus {
    outline: none;
  }
  .surface:focus-within .border {
    stroke: var(--_accent);
  }
  .surface:focus-visible .border {
    stroke-width: 2.5;
  }
  .clip,
  .cursor {
    pointer-events: none;
  }
  [data-handle] {
    outline: none;
    cursor: grab;
    touch-action: none;
  }
  .dragging .surface,
  .dragging [data-handle] {
    cursor: grabbing;
  }
  .surface text {
    fill: var(--_muted);
  }
  .surface .title {
    fill: currentColor;
  }
  .grid,
  .zero-line,
  .border {
    fill: none;
    stroke: var(--_border);
  }
  .grid {
    stroke: var(--_grid);
  }
  .grid.minor {
    stroke-opacity: 0.55;
  }

  .trace-1 {
    --_ink: var(--_trace-1);
  }
  .trace-2 {
    --_ink: var(--_trace-2);
  }
  .trace-3 {
    --_ink: var(--_trace-3);
  }
  .trace-4 {
    --_ink: var(--_trace-4);
  }
  .muted {
    --_ink: var(--_muted);
  }
  .danger {
    --_ink: var(--_danger);
  }
  .trace {
    fill: none;
    stroke: var(--_ink);
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .trace.thin,
  .trace.stem {
    stroke-width: 1;
  }
  .trace.stem {
    fill: var(--_ink);
  }
  .trace.thick {
    stroke-width: 3.2;
  }
  .trace.dashed {
    stroke-width: 1.3;
    stroke-dasharray: 5 4;
  }
  .trace.dotted {
    stroke-width: 1.5;
    stroke-dasharray: 0.5 3.5;
  }
  /* Without a GPU, a line of one pixel is drawn ten times as fast as a wider one. */
  .dense .trace:not(.dotted) {
    stroke-width: 1;
  }

  .cursor path {
    stroke: var(--_muted);
    stroke-opacity: 0.6;
  }
  .dot {
    fill: var(--_ink);
    stroke: var(--_surface);
    stroke-width: 1.5;
  }
  .readout {
    position: absolute;
    display: grid;
    grid-template-columns: auto auto;
    gap: 1px 10px;
    margin: 0;
    padding: 5px 8px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_surface) 92%, transparent);
    color: var(--passband-on-surface, CanvasText);
    font-size: 12px;
    white-space: nowrap;
    pointer-events: none;
  }
  .readout dt {
    padding-inline-start: 6px;
    border-inline-start: 3px solid var(--_ink, transparent);
  }
  .readout dd {
    margin: 0;
    font-weight: 600;
    text-align: end;
  }
`;
