import { css } from 'lit';

export const sliderStyles = css`
  .sliders {
    display: grid;
    grid-template-columns: fit-content(30%) minmax(0, 1fr) auto;
    align-items: center;
    gap: calc(var(--_space) / 2) var(--_space);
    --_field-width: 6.5em;
  }
  .slider {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }
  .name {
    overflow: hidden;
    font-family: var(--_mono);
    text-overflow: ellipsis;
  }
  input[type='range'] {
    width: 100%;
    height: 28px;
    margin: 0;
    touch-action: pan-y;
  }
  .reset {
    grid-column: 1 / -1;
    justify-self: end;
    color: var(--_muted);
    font-size: 0.88em;
  }
`;
