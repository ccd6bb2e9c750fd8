import { css } from 'lit';

export const pzEditorStyles = css`
  .editor {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    gap: var(--_space);
    min-height: 0;
    --_chart-height: clamp(260px, 92cqw, 400px);
  }
  .history {
    display: contents;
  }
  .side {
    display: flex;
    flex-direction: column;
    gap: var(--_space);
  }
  .footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--_space);
  }
  .script-notice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--_space);
  }
  .script-notice:not(:has(button)) {
    position: absolute;
  }
  .add,
  .actions {
    gap: 4px;
  }
  .properties {
    display: flex;
    flex-direction: column;
    gap: 2px;
    min-height: 88px;
    padding: 2px 4px var(--_space) var(--_space);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .heading {
    display: flex;
    align-items: center;
  }
  .name {
    flex: 1;
    font-weight: 600;
  }
  .coordinates {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: 4px var(--_space);
    padding-inline-end: 4px;
    --_field-width: 100%;
  }
  .coordinates .field {
    flex: 1 1 0;
  }
  .coordinates input[type='text'] {
    padding-inline: 6px 2px;
  }
  .properties input:disabled {
    border-style: dashed;
    opacity: 0.8;
  }
  .key svg {
    width: 25px;
    height: 12px;
  }
  textarea {
    font-family: var(--_mono);
    font-size: 0.9em;
    white-space: pre;
    resize: vertical;
  }

  @container (width < 420px) {
    .add .icon,
    .actions .icon {
      display: none;
    }
    .add > button,
    .actions > button {
      flex: auto;
      padding-inline: 6px;
    }
    .actions {
      flex-basis: 100%;
    }
  }
  @container (520px <= width < 760px) {
    .coordinates {
      grid-template-columns: repeat(2, minmax(0, 1.25fr)) repeat(2, minmax(0, 1fr));
    }
  }
  @container (width >= 760px) {
    .editor {
      flex-direction: row;
      gap: calc(2 * var(--_space));
    }
    .side {
      flex: 0 0 310px;
      padding-top: 2px;
    }
    .properties {
      min-height: 138px;
    }
    .footer {
      flex-direction: column;
      align-items: stretch;
    }
    .actions {
      display: grid;
      grid-template-columns: 1fr 1fr;
    }
  }
`;
