import { css } from 'lit';

export const comparisonStyles = css`
  table {
    width: 100%;
    max-width: 44em;
    margin-bottom: calc(var(--_space) / 2);
    border-collapse: collapse;
  }
  th,
  td {
    padding: 2px 4px;
    border-bottom: 1px solid var(--_grid);
    font-weight: inherit;
    text-align: end;
  }
  th:first-child {
    width: 8em;
    padding-inline: 0;
    text-align: start;
  }
  td.hint {
    text-align: start;
  }
  th button[aria-pressed='true'] {
    font-weight: 600;
  }
  .pickable {
    cursor: pointer;
  }
  .pickable:hover {
    background: var(--_tint);
  }
  .samples {
    display: none;
    min-width: 8em;
  }
  @container (min-width: 480px) {
    .samples {
      display: inline-block;
    }
  }
`;
