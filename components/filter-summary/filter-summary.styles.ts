import { css } from 'lit';

export const filterSummaryStyles = css`
  :host {
    --_field-width: 10em;
  }
  .actions,
  .documents {
    margin-inline-start: auto;
    gap: calc(var(--_space) / 2);
  }
  .options {
    column-gap: calc(2 * var(--_space));
  }
  input[type='number'] {
    width: 7em;
  }
  .notice {
    justify-content: space-between;
  }
  .notice > .message {
    flex: 1 1 16em;
  }
  .notice > button {
    white-space: normal;
  }
  .frame {
    display: flex;
    flex: 1 1 var(--passband-code-height, 360px);
    flex-direction: column;
    height: var(--passband-code-height, 360px);
    min-height: 120px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .loading {
    align-items: center;
    justify-content: center;
  }
  .tabs,
  .file-name {
    display: flex;
    flex-wrap: wrap;
    border-bottom: 1px solid var(--_border);
    font-family: var(--_mono);
    font-size: 0.86em;
  }
  .file-name {
    padding: 5px calc(1.5 * var(--_space));
    color: var(--_muted);
    overflow-wrap: anywhere;
  }
  .tabs button {
    padding-inline: calc(1.5 * var(--_space));
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .panel {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  pre,
  textarea {
    flex: 1;
    min-width: 0;
    margin: 0;
    padding: var(--_space) calc(1.5 * var(--_space));
    overflow: auto;
    border: 0;
    border-radius: 0 0 var(--_radius) var(--_radius);
    font: 0.88em / 1.5 var(--_mono);
    font-variant-ligatures: none;
    white-space: pre;
    direction: ltr;
    text-align: left;
    resize: none;
  }
  textarea {
    background: var(--_tint);
  }
  pre[aria-busy='true'] {
    opacity: 0.6;
  }
  .chunk {
    display: block;
    width: max-content;
  }
  .chunk:not(:first-child, :last-child) {
    content-visibility: auto;
    contain-intrinsic-size: auto 40ch auto 120em;
  }
  .off-screen {
    position: fixed;
    top: 0;
    left: 0;
    width: 0;
    height: 0;
    overflow: hidden;
    border: 0;
  }
  .comment {
    color: var(--_muted);
  }
  .keyword {
    color: var(--_accent);
    font-weight: 600;
  }
  .string {
    color: var(--_good);
  }
  .number {
    color: var(--_warning);
  }
  @container (width < 420px) {
    .actions .text {
      display: none;
    }
  }
`;
