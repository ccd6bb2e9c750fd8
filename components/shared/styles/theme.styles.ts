import { css } from 'lit';

/**
 * Resolves the public `--passband-*` properties to private `--_*` ones, which every other style
 * uses. Neutrals are mixed from the page's text colour, so they suit any background. Traces start
 * from Okabe and Ito's colour-blind-safe palette.
 */
export const themeStyles = css`
  :host {
    --_accent: var(--passband-accent, light-dark(#0068a8, #62b8f0));
    --_on-accent: var(--passband-on-accent, light-dark(#fff, #06202f));
    --_surface: var(--passband-surface, Canvas);
    --_muted: var(--passband-muted, color-mix(in srgb, currentColor 74%, transparent));
    --_border: var(--passband-border, color-mix(in srgb, currentColor 24%, transparent));
    --_grid: var(--passband-grid, color-mix(in srgb, currentColor 10%, transparent));
    --_tint: color-mix(in srgb, currentColor 6%, transparent);
    --_good: var(--passband-good, light-dark(#00714f, #4fd1a5));
    --_warning: var(--passband-warning, light-dark(#8a5a00, #f0b84a));
    --_danger: var(--passband-danger, light-dark(#bd2c1e, #ff8a7a));
    --_trace-1: var(--passband-trace-1, var(--_accent));
    --_trace-2: var(--passband-trace-2, light-dark(#c26a00, #f0a830));
    --_trace-3: var(--passband-trace-3, light-dark(#008a63, #3cc79c));
    --_trace-4: var(--passband-trace-4, light-dark(#b0528a, #e59bc4));
    --_radius: var(--passband-radius, 6px);
    --_space: var(--passband-spacing, 8px);
    --_mono: var(--passband-font-mono, ui-monospace, Menlo, Consolas, monospace);

    display: flex;
    flex-direction: column;
    gap: var(--_space);
    box-sizing: border-box;
    /* A size container gets no width from its content, so as a flex item it would collapse. */
    width: 100%;
    min-width: 0;
    container-type: inline-size;
    font-size: var(--passband-font-size, 14px);
    font-variant-numeric: tabular-nums;
    line-height: 1.35;
    text-align: start;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  *,
  *::before,
  *::after {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  @media (forced-colors: active) {
    :host {
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --_muted: CanvasText;
      --_border: CanvasText;
      --_grid: GrayText;
      --_good: CanvasText;
      --_warning: CanvasText;
      --_danger: LinkText;
      --_trace-2: CanvasText;
      --_trace-3: LinkText;
      --_trace-4: GrayText;
    }
  }
`;
