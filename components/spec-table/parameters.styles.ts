import { css } from 'lit';

export const parameterStyles = css`
  .pair.parameters {
    gap: var(--_space);
    align-items: start;
  }
  .parameter {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
  }
  .parameter.wide {
    grid-column: 1 / -1;
  }
  .parameter > .hint {
    order: 2;
  }
  .points {
    max-height: 15em;
    /* This leaves room for the focus ring, which the scrolling box would clip. */
    margin: -3px;
    padding: 3px;
    overflow-y: auto;
  }
  .point {
    position: relative;
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr)) 34px;
    gap: 0 var(--_space);
    padding-block: 1px;
  }
  .point > button {
    justify-self: end;
  }
  .add-point {
    justify-self: start;
    margin-block: 2px;
  }
`;
