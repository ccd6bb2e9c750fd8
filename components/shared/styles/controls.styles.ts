import { css } from 'lit';

/** Buttons, fields, menus and messages, alike in every element. */
export const controlStyles = css`
  button,
  input,
  select,
  textarea {
    font: inherit;
    color: inherit;
    accent-color: var(--_accent);
  }
  button,
  select,
  textarea,
  input:not([type='checkbox'], [type='radio'], [type='range']) {
    min-height: 28px;
    padding: 2px var(--_space);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: transparent;
  }
  option,
  optgroup {
    color: CanvasText;
    background: Canvas;
  }
  select {
    max-width: 100%;
    padding-inline: 4px;
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 5px;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover:enabled {
    background: var(--_tint);
  }
  :disabled {
    opacity: 0.45;
    cursor: default;
  }
  /* A value that the page has fixed must stay readable, so it looks like text and is not faded. */
  .fixed-values :is(select, input[type='text']):disabled {
    border-color: transparent;
    background: var(--_tint);
    opacity: 1;
    appearance: none;
    padding-inline: var(--_space);
  }
  button.quiet {
    min-width: 28px;
    padding: 2px 5px;
    border-color: transparent;
  }
  button[aria-pressed='true'] {
    border-color: var(--_accent);
    color: var(--_accent);
  }
  button.primary,
  button.primary:hover:enabled {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
    /* In forced colours, the browser would otherwise draw a background in the text's own colour. */
    forced-color-adjust: none;
  }
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: calc(var(--_space) / 2) var(--_space);
  }
  .field {
    display: inline-flex;
    flex-direction: column;
    gap: 2px;
    min-width: 0;
  }
  .field.inline,
  .check {
    display: inline-flex;
    flex-direction: row;
    align-items: center;
    gap: 6px;
  }
  .check {
    min-height: 26px;
  }
  .check input {
    margin: 0;
  }
  .field input[type='text'] {
    width: var(--_field-width, 7.5em);
    max-width: 100%;
  }
  .label,
  .hint {
    color: var(--_muted);
    font-size: 0.88em;
  }
  .hint {
    margin: 0;
  }
  input[aria-invalid='true'][type] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
    box-shadow: inset 0 -2px var(--_danger);
  }
  .field-error {
    flex-basis: 100%;
    grid-column: 1 / -1;
    color: var(--_danger);
    font-size: 0.88em;
  }
  .message {
    display: flex;
    gap: 6px;
    margin: 0;
    font-size: 0.92em;
    overflow-wrap: anywhere;
  }
  .message > .icon {
    margin-top: 1px;
  }
  .message.good > .icon {
    color: var(--_good);
  }
  .message.warning > .icon {
    color: var(--_warning);
  }
  .message.error {
    color: var(--_danger);
  }
  .placeholder {
    display: grid;
    flex: 1;
    place-content: center;
    justify-items: center;
    gap: var(--_space);
    min-height: 120px;
    padding: calc(2 * var(--_space));
    border: 1px dashed var(--_border);
    border-radius: var(--_radius);
    text-align: center;
  }
  .drop {
    position: absolute;
    inset: 0;
    border: 2px dashed var(--_accent);
    background: color-mix(in srgb, var(--_surface) 85%, transparent);
    color: var(--passband-on-surface, CanvasText);
    pointer-events: none;
  }
  .chart-sized {
    flex: 1 1 auto;
    height: calc(var(--passband-chart-height, 320px) + 60px);
  }
  .progress {
    display: inline-flex;
    align-items: center;
    gap: var(--_space);
    font-size: 0.92em;
  }
  progress {
    width: 80px;
    accent-color: var(--_accent);
  }
  .menu {
    inset: auto;
    width: max-content;
    max-width: min(360px, 100vw - 16px);
    max-height: calc(100vh - 16px);
    margin: 0;
    padding: calc(1.5 * var(--_space));
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--passband-on-surface, CanvasText);
    box-shadow: 0 6px 24px rgb(0 0 0 / 22%);
  }
  .menu:popover-open {
    display: grid;
    gap: var(--_space);
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (pointer: coarse) {
    button,
    select,
    .check {
      min-height: 34px;
    }
    button.quiet {
      min-width: 34px;
    }
  }
`;
