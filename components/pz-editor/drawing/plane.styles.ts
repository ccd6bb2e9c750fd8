import { css } from 'lit';

/** What is drawn in the z-plane. */
export const planeStyles = css`
  .unit-circle path {
    fill: none;
    stroke: currentColor;
    stroke-opacity: 0.7;
  }
  .unit-circle.breached .circle {
    stroke: var(--_danger);
    stroke-opacity: 1;
    stroke-dasharray: 6 3;
  }
  .unit-circle text {
    font-size: 10.5px;
  }

  .h1 {
    --_ink: var(--_trace-1);
  }
  .h2 {
    --_ink: var(--_trace-3);
  }
  .allpass {
    --_ink: var(--_trace-4);
  }
  .implied,
  .other-stage {
    --_ink: var(--_muted);
  }
  .rounded {
    --_ink: var(--_trace-2);
  }
  .unstable {
    --_ink: var(--_danger);
  }
  .mark {
    fill: none;
    stroke: var(--_ink);
    stroke-width: 1.9;
    stroke-linecap: round;
  }
  .mark.h2 {
    stroke-width: 2.6;
  }
  .crowded .mark.h1,
  .mark.allpass,
  .mark.implied,
  .mark.other-stage,
  .mark.rounded {
    stroke-width: 1.2;
  }
  .mark.unstable {
    stroke-width: 3;
  }
  /* Without a GPU, a line of one pixel is drawn ten times as fast as a wider one. */
  .rough .crowded .mark:not(.unstable, .h2) {
    stroke-width: 1;
    stroke-linecap: butt;
  }
  .mark.dimmed {
    stroke-opacity: 0.25;
  }
  .mark.ghost,
  .stale {
    opacity: 0.45;
  }
  .halo {
    fill: none;
    stroke: var(--_ink, var(--_trace-2));
    stroke-width: 22;
    stroke-opacity: 0.24;
    stroke-linecap: round;
  }
  .crowded .halo.picked {
    stroke-width: 12;
  }
  .beyond {
    fill: var(--_ink, var(--_muted));
  }
  .surface .count,
  .surface .pointed text {
    fill: currentColor;
    stroke: var(--_surface);
    stroke-width: 3.5;
    stroke-linejoin: round;
    paint-order: stroke;
    font-size: 11px;
    font-weight: 600;
  }

  .reach {
    fill: none;
    stroke: transparent;
    stroke-width: 26;
    stroke-linecap: round;
    pointer-events: stroke;
  }
  .reach.read-only {
    cursor: pointer;
  }
  .ring,
  .held {
    pointer-events: none;
  }
  .ring {
    fill: none;
    stroke: var(--_accent);
    stroke-width: 1.5;
  }
  .ring.partner {
    stroke-dasharray: 2 3;
  }
  .ring.hovered {
    stroke-opacity: 0.45;
  }
  .held:focus-visible .ring {
    stroke-width: 3;
  }
  .guide {
    fill: none;
    stroke: var(--_accent);
    stroke-dasharray: 5 4;
  }
  .vectors {
    fill: none;
    stroke: var(--_trace-1);
    stroke-opacity: 0.75;
  }
  .vectors.from-pole {
    stroke: var(--_trace-2);
    stroke-dasharray: 4 3;
  }
  .vectors.many {
    stroke-opacity: 0.25;
    stroke-width: 0.5;
  }
  .pointed circle {
    fill: currentColor;
    stroke: var(--_surface);
    stroke-width: 1.5;
  }
  @media (pointer: coarse) {
    .reach {
      stroke-width: 38;
    }
  }
`;
