import { css } from 'lit';

export const stageListStyles = css`
  .stage-list {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: calc(var(--_space) / 2);
  }
  .stages {
    margin: calc(var(--_space) / 2) 0 0;
    padding: 0;
    border-top: 1px solid var(--_grid);
    list-style: none;
  }
  .stage {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto auto;
    align-items: center;
    min-height: 40px;
    border-bottom: 1px solid var(--_grid);
  }
  .stages:has(.check) .stage {
    grid-template-columns: 30px minmax(0, 1fr) auto auto;
  }
  .stage.selected {
    background: var(--_tint);
    box-shadow: inset 2px 0 var(--_accent);
  }
  .stage > .check {
    align-self: stretch;
    justify-content: center;
    cursor: pointer;
  }
  .stage > .rename {
    grid-column: 2;
    min-width: 0;
  }
  .stage > .stage-text {
    display: grid;
    grid-column: 2;
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
    padding: 2px 6px;
    border: 0;
    line-height: 1.25;
    text-align: start;
  }
  .stage > button.stage-text:hover {
    background: none;
  }
  .stage-text > span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .selected .stage-name {
    font-weight: 600;
  }
  .bypassed .stage-name {
    color: var(--_muted);
    text-decoration: line-through;
  }
  .stage-verdict {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    padding-inline: 4px;
    color: var(--_muted);
    font-size: 0.88em;
  }
  .stage-verdict.good .icon {
    color: var(--_good);
  }
  .stage-verdict.warning .icon {
    color: var(--_warning);
  }
  .stage-verdict.error {
    color: var(--_danger);
  }
  .stage > .quiet {
    grid-column: 4;
    color: var(--_muted);
  }
  .stage-tools .buttons {
    display: flex;
  }
  .add-stage {
    position: relative;
    display: inline-flex;
    align-items: center;
  }
  .add-stage > .icon {
    position: absolute;
    inset-inline-start: 7px;
    pointer-events: none;
  }
  .add-stage select {
    width: calc(5.2em + 34px);
    padding-inline: 27px 0;
    appearance: none;
    cursor: pointer;
  }
  .add-stage select:hover:enabled {
    background: var(--_tint);
  }
`;
