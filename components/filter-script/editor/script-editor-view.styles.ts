import { css } from 'lit';

export const scriptEditorViewStyles = css`
  .panes,
  .pane {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--_space);
  }
  @container (min-width: 720px) {
    .panes {
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
      column-gap: calc(2 * var(--_space));
    }
  }
  .files {
    margin-inline-start: auto;
    gap: 0;
  }
  .editor {
    height: var(--passband-editor-height, 280px);
    min-height: 80px;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    resize: vertical;
  }
  .editor:focus-within {
    border-color: var(--_accent);
    outline: 1px solid var(--_accent);
  }
  .editor > .progress {
    width: 100%;
    height: 100%;
    justify-content: center;
  }
  .editor > textarea {
    width: 100%;
    height: 100%;
    border: none;
    font-family: var(--_mono);
    resize: none;
  }
  .note {
    justify-content: space-between;
  }
  .note > .message {
    flex: 1 1 14em;
  }
  .examples {
    display: grid;
  }
  .examples > button {
    justify-content: start;
  }
  .output {
    max-height: 13em;
    margin: 2px 0 0;
    padding: var(--_space);
    overflow: auto;
    border-radius: var(--_radius);
    background: var(--_tint);
    font: 0.88em/1.5 var(--_mono);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
`;
