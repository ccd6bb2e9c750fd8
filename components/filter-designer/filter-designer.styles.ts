import { css } from 'lit';

export const filterDesignerStyles = css`
  design-context {
    margin-bottom: calc(-1 * var(--_space));
  }
  .work,
  .pane {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .work {
    gap: var(--_space);
  }
  /* With each part isolated, the browser repaints only the parts that a drag changes. */
  design-toolbar,
  .side-tabs,
  .lower-tabs,
  .pane,
  .status {
    isolation: isolate;
  }
  .splitter {
    display: none;
  }
  .status {
    justify-content: space-between;
    min-height: 26px;
    padding-top: calc(var(--_space) / 2);
    border-top: 1px solid var(--_border);
  }
  freq-response {
    --passband-chart-height: 240px;
  }

  /* The designer's toolbar already has Undo and Redo. */
  pz-editor::part(history) {
    display: none;
  }

  .wide {
    display: grid;
    flex: 1 1 auto;
    grid-template:
      'side-tabs across response' auto
      'side across response' minmax(0, var(--_upper))
      'side across down' auto
      'side across lower-tabs' auto
      'side across lower' minmax(0, var(--_lower))
      / var(--_side) auto minmax(0, 1fr);
    gap: 0;
    height: var(--passband-designer-height, 800px);
    min-height: 520px;
    direction: ltr;
  }
  .wide freq-response {
    grid-area: response;
    --passband-chart-height: 130px;
  }
  .wide .side-tabs {
    grid-area: side-tabs;
  }
  .wide .lower-tabs {
    grid-area: lower-tabs;
  }
  .wide .pane {
    /* The padding leaves room for focus rings. */
    margin-inline: -3px;
    padding: var(--_space) 3px 3px;
    overflow: auto;
  }
  .wide .side {
    grid-area: side;
  }
  .wide .lower {
    grid-area: lower;
    --passband-chart-height: 150px;
    --passband-code-height: 120px;
  }
  .wide .lower > *,
  .wide design-notes {
    flex: 1 0 auto;
  }
  .wide .splitter {
    display: block;
    background: linear-gradient(var(--_line) 0 0) center no-repeat;
    outline-offset: -2px;
    touch-action: none;
    user-select: none;
    --_line: var(--_border);
  }
  .wide .splitter:is(:hover, :active) {
    --_line: var(--_accent);
  }
  .wide .splitter.x {
    grid-area: across;
    width: 21px;
    background-size: 1px 100%;
    cursor: col-resize;
  }
  .wide .splitter.y {
    grid-area: down;
    height: 9px;
    background-size: 100% 1px;
    cursor: row-resize;
  }
  @media (forced-colors: active) {
    .splitter {
      forced-color-adjust: none;
    }
  }
`;
