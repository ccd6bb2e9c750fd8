import { css } from 'lit';

/** For the content of a `PanelMenu`. */
export const menuPanelStyles = css`
  .menu-panel {
    display: grid;
    gap: var(--_space);
    width: 300px;
    max-width: calc(100vw - 18px - 3 * var(--_space));
  }
  .menu-panel .row {
    align-items: end;
  }
  .menu-panel > button {
    justify-self: start;
  }
  .menu-panel hr {
    width: 100%;
    margin: 2px 0;
    border: 0;
    border-top: 1px solid var(--_border);
  }
  .menu-panel .field-error {
    order: 1;
  }
  .outcome {
    display: grid;
    gap: 4px;
  }
  .outcome:not(:has(*)) {
    margin-top: calc(-1 * var(--_space));
  }
`;
