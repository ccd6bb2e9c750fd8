import { css } from 'lit';

export const designToolbarStyles = css`
  :host {
    position: relative;
    gap: calc(var(--_space) / 2);
  }
  .bar {
    gap: 2px;
  }
  .bar > button {
    padding-inline: 7px;
    border-color: transparent;
  }
  .rule {
    height: 18px;
    margin-inline: 4px;
    border-inline-start: 1px solid var(--_border);
  }
  .name {
    flex: 1 1 0;
    min-width: 0;
    overflow: hidden;
    text-align: end;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .menu form,
  .menu-panel {
    display: grid;
    gap: var(--_space);
    --_field-width: 18em;
  }
  .menu .field input[type='text'] {
    min-width: 100%;
  }
  .presets {
    display: flex;
    flex-wrap: wrap;
    gap: var(--_space);
    align-items: start;
  }
  .presets > div {
    display: grid;
    flex: 1 1 auto;
  }
  .presets strong {
    padding: 4px var(--_space);
    border-bottom: 1px solid var(--_border);
  }
  .presets button {
    justify-content: space-between;
    gap: calc(3 * var(--_space));
    border-color: transparent;
  }
  .drop {
    min-height: 0;
    padding: 0;
  }
  @container (width < 600px) {
    .bar > button {
      flex: 1;
      min-width: 28px;
      gap: 0;
      padding-inline: 0;
      /* The buttons keep their names for screen readers. */
      font-size: 0;
    }
    .rule,
    .name {
      display: none;
    }
  }
`;
