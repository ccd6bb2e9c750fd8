import { html, nothing, svg } from 'lit';
import type { SVGTemplateResult, TemplateResult } from 'lit';
import { linePath } from './line-path.js';
import type { Line } from './line-path.js';
import type { Scale } from './scale.js';
import type { Frame, Trace } from './types.js';

const drawn = new WeakMap<object, Line & { key: string; x: object }>();

function stemPath({ x, y }: Trace, xScale: Scale, yScale: Scale): Line {
  const base = yScale.toPixel(0).toFixed(2);
  const stem = (value: number, i: number): string =>
    Number.isNaN(value)
      ? ''
      : `M${xScale.toPixel(x[i]).toFixed(2)} ${base}V${yScale.toPixel(value).toFixed(2)}` +
        'm-2 0l2 -2l2 2l-2 2Z';
  return { path: Array.from(y, stem).join(''), travelPx: 0 };
}

/** Moving the pointer redraws the chart, so a path is kept while its data and scales stay. */
export function lineOf(trace: Trace, frame: Frame, isRough: boolean): Line {
  const { x } = frame;
  const y = frame[trace.axis ?? 'y'] ?? frame.y;
  const key = [x.range, x.pixels, x.log, y.range, y.pixels, y.log, trace.style, isRough].join();
  let entry = drawn.get(trace.y);
  if (entry?.key !== key || entry.x !== trace.x) {
    const line = trace.style === 'stem' ? stemPath(trace, x, y) : linePath(trace, x, y, isRough);
    entry = { key, x: trace.x, ...line };
    drawn.set(trace.y, entry);
  }
  return entry;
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

/** Topmost first. One trace needs no legend: its axis names it. */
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
