import { css } from 'lit';

export const signalAnalyserStyles = css`
  :host {
    position: relative;
    --_chart-height: 220px;
  }
  .bar,
  .source,
  .file,
  .transport,
  .panels {
    display: flex;
    align-items: center;
  }
  .bar,
  .source {
    flex-wrap: wrap;
    gap: calc(var(--_space) / 2) var(--_space);
  }
  .source {
    flex: 1 1 8em;
    min-width: 0;
  }
  .file {
    gap: 6px;
    min-width: 0;
  }
  .file .name {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* Where room is short, the facts wrap before the name is cut. */
  .file .hint {
    flex: 1 1 0;
  }
  .file select {
    max-width: 10em;
  }
  .transport,
  .panels {
    flex-wrap: wrap;
    gap: 2px;
  }
  .clock {
    min-width: 4em;
    text-align: end;
  }
  .panels button.quiet {
    padding-inline: 7px;
  }
  .panels button[aria-expanded='true'] {
    border-color: var(--_accent);
    color: var(--_accent);
  }

  .panel {
    display: flex;
    flex-wrap: wrap;
    gap: var(--_space) calc(3 * var(--_space));
    padding: var(--_space) calc(1.5 * var(--_space));
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    --_field-width: 9.2em;
  }
  .wide,
  .settings > .hint {
    flex-basis: 100%;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: 2px;
    padding: 0;
    font-size: 0.92em;
    font-weight: 600;
  }
  .settings,
  .slider {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: calc(var(--_space) / 2) calc(1.25 * var(--_space));
  }
  .settings input[type='text']:is([aria-label='Amplitude'], [aria-label='Phase']),
  .slider input[type='text'] {
    --_field-width: 5.2em;
  }
  .slider input[type='range'] {
    width: 130px;
    height: 28px;
    margin: 0;
  }
  .thumbnail {
    width: 260px;
    max-width: 100%;
    fill: var(--_muted);
    font-size: 11px;
  }

  .notices {
    display: grid;
    gap: calc(var(--_space) / 2);
  }
  .notices:not(:has(*)) {
    display: none;
  }
  .notices button {
    min-height: 24px;
    margin-inline-start: 4px;
    padding-block: 0;
  }
  .message:has(button) > .icon {
    margin-top: 4px;
  }
  summary {
    font-size: 0.92em;
    cursor: pointer;
  }
  .warnings {
    max-height: 9em;
    overflow: auto;
  }

  .views {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    gap: var(--_space) calc(2 * var(--_space));
    min-height: 0;
  }
  .view {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    gap: 2px;
    min-width: 0;
  }
  .busy {
    position: absolute;
    top: 46px;
    left: 64px;
    padding: 2px var(--_space);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--passband-on-surface, CanvasText);
  }
  .figures,
  .figures div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 5px;
    margin: 0;
  }
  .figures {
    column-gap: calc(1.75 * var(--_space));
    font-size: 0.92em;
  }
  .figures dt {
    color: var(--_muted);
  }
  .figures dd {
    margin: 0;
    font-weight: 600;
  }
  .level {
    stroke: var(--_muted);
    stroke-dasharray: 2 4;
  }
  .mark {
    fill: currentColor;
    pointer-events: none;
  }
  .mark.crossings {
    fill: var(--_surface);
    stroke: currentColor;
    stroke-width: 1.3;
  }

  @container (min-width: 860px) {
    .views {
      display: grid;
      grid-auto-columns: 1fr;
      grid-auto-flow: column;
      grid-template-rows: 1fr auto;
      row-gap: 0;
      --_chart-height: 290px;
    }
    .view {
      display: grid;
      grid-row: span 2;
      grid-template: subgrid / minmax(0, 1fr);
    }
  }
  @container (max-width: 640px) {
    .source {
      flex-basis: 100%;
      order: 1;
    }
    .transport {
      margin-inline-start: auto;
    }
    .panels {
      flex-basis: 100%;
      order: 2;
      justify-content: space-between;
    }
  }
  @container (max-width: 420px) {
    .panels button.quiet {
      padding-inline: 4px;
    }
    .clock {
      display: none;
    }
  }
`;
