import { html, nothing, svg } from 'lit';
import type { SVGTemplateResult, TemplateResult } from 'lit';
import { memo } from '../shared/scheduling/memo.js';
import { linePath } from './line-path.js';
import type { Line } from './line-path.js';
import type { Scale } from './scale.js';
import type { Frame, Trace } from './types.js';

function stemPath({ x, y }: Pick<Trace, 'x' | 'y'>, xScale: Scale, yScale: Scale): Line {
  const base = yScale.toPixel(0).toFixed(2);
  const stem = (value: number, i: number): string =>
    Number.isNaN(value)
      ? ''
      : `M${xScale.toPixel(x[i]).toFixed(2)} ${base}V${yScale.toPixel(value).toFixed(2)}` +
        'm-2 0l2 -2l2 2l-2 2Z';
  return { path: Array.from(y, stem).join(''), travelPx: 0 };
}

/** A chart's paths. Moving the pointer redraws it, so each is kept while its data and scales stay. */
export class TraceLines {
  private memos: (typeof lineOf)[] = [];

  of(traces: readonly Trace[], frame: Frame): Line[] {
    this.memos = traces.map((_, i) => this.memos[i] ?? memo(lineOf));
    return traces.map(({ x, y, style, axis = 'y' }, i) =>
      this.memos[i](x, y, style, frame.x, frame[axis] ?? frame.y),
    );
  }
}

function lineOf(
  x: Trace['x'],
  y: Trace['y'],
  style: Trace['style'],
  xScale: Scale,
  yScale: Scale,
): Line {
  if (style === 'stem') return stemPath({ x, y }, xScale, yScale);
  return linePath({ x, y }, xScale, yScale);
}

export function traceClass({ colour, style = 'solid' }: Pick<Trace, 'colour' | 'style'>): string {
  return `trace ${colour} ${style}`;
}

export function drawTraces(traces: readonly Trace[], lines: readonly Line[]): SVGTemplateResult[] {
  return traces.map(
    (trace, index) => svg`<path
      class=${traceClass(trace)}
      part="trace"
      data-name=${trace.name ?? nothing}
      d=${lines[index].path}
    ></path>`,
  );
}

/** Lists the topmost trace first. A single trace needs no legend, since its axis names it. */
export function renderLegend(traces: readonly Trace[]): TemplateResult {
  const named = traces.filter(({ name }) => name).reverse();
  const entries = named.map(
    (trace) =>
      html`<span class="key">
        <svg viewBox="0 0 18 8" aria-hidden="true">
          <path class=${traceClass(trace)} d="M1 4H17"></path></svg
        >${trace.name}
      </span>`,
  );
  return html`<div class="legend" part="legend">${named.length > 1 ? entries : nothing}</div>`;
}
