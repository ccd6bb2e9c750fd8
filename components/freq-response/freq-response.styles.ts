import { css } from 'lit';

export const freqResponseStyles = css`
  :host {
    position: relative;
    gap: calc(var(--_space) / 2);
  }
  .footer {
    justify-content: space-between;
    min-height: 28px;
    --_field-width: 7em;
  }
  .footer > .message {
    flex: 1 1 14em;
  }
  .footer .field-error {
    order: 1;
  }

  .specification .area {
    fill: currentColor;
    fill-opacity: 0.055;
  }
  .specification .line {
    fill: none;
    stroke: currentColor;
    stroke-opacity: 0.55;
  }
  .specification.pending .area {
    fill: none;
  }
  .specification.pending .line {
    stroke-opacity: 0.9;
    stroke-dasharray: 5 4;
  }
  .specification.faint .area {
    fill-opacity: 0.025;
  }
  .specification.faint .line {
    stroke-opacity: 0.2;
  }

  .marker[data-moves='x'] {
    cursor: ew-resize;
  }
  .marker[data-moves='y'] {
    cursor: ns-resize;
  }
  .marker[data-moves=''] {
    cursor: not-allowed;
  }
  .reach {
    fill: var(--_accent);
    fill-opacity: 0;
    transition: fill-opacity 120ms;
  }
  .marker:hover .reach,
  .marker.selected .reach {
    fill-opacity: 0.16;
  }
  .marker:focus-visible .reach {
    stroke: var(--_accent);
    stroke-width: 2;
  }
  .knob {
    fill: var(--_surface);
    stroke: currentColor;
    stroke-width: 1.6;
  }
  .marker.selected .knob {
    stroke: var(--_accent);
    stroke-width: 2.2;
  }
  .marker.own-stage .knob {
    fill: var(--_trace-4);
  }
  .marker.width .reach {
    transform: scale(0.75);
  }
  .marker.width .sign {
    display: none;
  }
  /* It lies on a handle of the selected stage, which gets the press. */
  .marker.gives-way {
    pointer-events: none;
  }
  .marker.allpass .knob {
    stroke: var(--_trace-4);
    stroke-linejoin: round;
  }
  .marker.off .knob {
    stroke-dasharray: 2 2;
  }
  .section-delay {
    fill: none;
    stroke: var(--_trace-4);
    stroke-width: 1.2;
    pointer-events: none;
  }
  .sign {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
  }
  .miss {
    fill: var(--_danger);
    pointer-events: none;
  }
  .miss path {
    stroke: var(--_surface);
    stroke-width: 1.6;
  }
`;
