import { css } from 'lit';

export const specTableStyles = css`
  .held-rate {
    margin: 0;
  }
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: calc(1.5 * var(--_space)) calc(4 * var(--_space));
    align-items: start;
  }
  .column {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: var(--_space);
  }
  [part='settings'] {
    max-width: 36em;
  }
  .cell {
    display: contents;
  }
  .held input[type='text'] {
    border-style: dashed;
    border-color: var(--_accent);
  }
  .held input[aria-invalid='true'][type] {
    border-color: var(--_danger);
  }
  .field-error,
  .after {
    order: 1;
  }
  .rate,
  .pair {
    --_field-width: 100%;
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: calc(var(--_space) / 2) var(--_space);
    align-items: end;
  }
  .rate {
    grid-template-columns: minmax(0, 1fr) auto;
  }
  .after {
    grid-column: 1 / -1;
    justify-self: start;
  }
  .last {
    align-items: end;
  }
  .last:not(:has(*)) {
    display: none;
  }
  .buttons {
    margin-inline-start: auto;
  }
  .method > .field:only-child {
    grid-column: 1 / -1;
  }
  .switch {
    display: flex;
  }
  .switch button {
    flex: auto;
  }
  .switch button:first-child {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  .switch button:last-child {
    margin-inline-start: -1px;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  .switch [aria-pressed='true'] {
    background: var(--_tint);
    font-weight: 600;
  }
  .order {
    --_field-width: 5em;
  }
  .menu {
    --_field-width: 6.5em;
    width: 21em;
  }
  .menu .field.inline {
    justify-content: space-between;
  }
  .status {
    display: grid;
    align-items: center;
  }
  .status > * {
    grid-area: 1 / 1;
  }
  .measured {
    display: grid;
    grid-template-columns: fit-content(45%) minmax(0, 1fr);
    align-items: baseline;
    gap: 2px calc(2 * var(--_space));
    margin: 0;
    padding-block: calc(var(--_space) / 2) var(--_space);
    border-bottom: 1px solid var(--_grid);
  }
  .measured div {
    display: contents;
  }
  .measured dd {
    margin: 0;
  }
  .facts {
    display: flex;
    flex-wrap: wrap;
    gap: 2px calc(2 * var(--_space));
    margin: 0;
  }
  .facts dd {
    margin: 0;
    font-weight: 600;
  }
  .unstable {
    color: var(--_danger);
  }
  .covered {
    visibility: hidden;
  }
  .warnings {
    display: grid;
    gap: calc(var(--_space) / 2);
  }
  .warnings:not(:has(*)) {
    position: absolute;
  }
  summary {
    width: fit-content;
    padding-block: 3px;
    cursor: pointer;
  }
  @container (min-width: 480px) {
    .facts div {
      display: flex;
      align-items: baseline;
      gap: 6px;
    }
  }
  @container (min-width: 1080px) {
    .layout {
      grid-template-columns: 25em minmax(0, 1fr);
    }
  }
`;
