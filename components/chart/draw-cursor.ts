import { html, nothing, svg } from 'lit';
import type { SVGTemplateResult, TemplateResult } from 'lit';
import { setStyle } from '../shared/element/set-style.js';
import type { Layout } from './layout.js';
import type { Frame, Point, ReadoutRow } from './types.js';

const INSET_PX = 8;

export function drawCursor(
  frame: Frame,
  at: Point,
  rows: readonly ReadoutRow[],
  withLine: boolean,
): SVGTemplateResult {
  const dots = rows.map(({ dot, colour = 'muted' }) => {
    const scale = frame[dot?.axis ?? 'y'];
    if (!dot || !scale?.contains(dot.y)) return nothing;
    const x = frame.x.toPixel(dot.x ?? at.x);
    return svg`<circle class="dot ${colour}" cx=${x} cy=${scale.toPixel(dot.y)} r="3.5"></circle>`;
  });
  const line = withLine ? `M${frame.x.toPixel(at.x)} ${frame.top}V${frame.bottom}` : '';
  return svg`<g class="cursor" data-screen-only><path d=${line}></path>${dots}</g>`;
}

/** Sits in the corner across from the cursor, so that it never covers what is pointed at. */
export function renderReadout(
  { frame, size }: Layout,
  at: Point,
  rows: readonly ReadoutRow[],
): TemplateResult {
  const isLeft = frame.x.toPixel(at.x) > (frame.left + frame.right) / 2;
  const isTop = frame.y.toPixel(at.y) > (frame.top + frame.bottom) / 2;
  const place = setStyle({
    left: isLeft ? `${frame.left + INSET_PX}px` : '',
    right: isLeft ? '' : `${size.width - frame.right + INSET_PX}px`,
    top: isTop ? `${frame.top + INSET_PX}px` : '',
    bottom: isTop ? '' : `${size.height - frame.bottom + INSET_PX}px`,
  });
  return html`<dl class="readout" part="readout" ${place}>
    ${rows.map(
      ({ label, value, colour }) =>
        html`<dt class=${colour ?? 'plain'}>${label}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}
