import { adoptStyles, render } from 'lit';
import type { Roots } from '../../../engine/entries/design.js';
import type { ListedRoot } from '../../../engine/entries/editing.js';
import type { Figure } from '../../../engine/entries/exports.js';
import { isComplex, sectionsWithZeros } from '../../../engine/entries/filter.js';
import type { Filter } from '../../../engine/entries/filter.js';
import { runTask } from '../../../src/worker/run-task.js';
import { Chart } from '../../chart/chart.js';
import { chartStyles } from '../../chart/chart.styles.js';
import { chartSvg } from '../../chart/export/chart-svg.js';
import type { ChartSpec } from '../../chart/types.js';
import { frequencyAxis } from '../../freq-response/auto-ranges.js';
import { magnitudeAxisOf } from '../../freq-response/display.js';
import type { Display } from '../../freq-response/display.js';
import { drawMisses, drawSpecification } from '../../freq-response/draw-specification.js';
import { freqResponseStyles } from '../../freq-response/freq-response.styles.js';
import { plotResponse } from '../../freq-response/response-plot.js';
import { drawPlane } from '../../pz-editor/drawing/draw-plane.js';
import { drawRoots } from '../../pz-editor/drawing/draw-roots.js';
import { planeAxes } from '../../pz-editor/drawing/plane-axes.js';
import { planeStyles } from '../../pz-editor/drawing/plane.styles.js';
import { themeStyles } from '../../shared/styles/theme.styles.js';
import { messageOf } from '../code-source.js';

function responseChart(filter: Filter, label: string, view: Partial<Display>): ChartSpec {
  const display: Display = {
    magnitude: 'db',
    secondary: 'phase',
    unwrap: '360',
    scale: 'linear',
    twoSided: isComplex(filter.sections),
    hideSpecification: false,
    ...view,
  };
  const axis = magnitudeAxisOf(display);
  return {
    label,
    x: frequencyAxis(filter.design, display),
    plot: (visible) => plotResponse(filter, [], visible, display, true),
    underlay: (frame) => drawSpecification(filter.design, 'applied', frame, axis),
    overlay: (frame) => drawMisses(filter, frame, axis),
  };
}

function rootChart({ design, stable }: Filter, { zeros, poles }: Roots): ChartSpec {
  const listed = (kind: ListedRoot['kind'], found: Roots['zeros']): ListedRoot[] =>
    found.map((root, index) => ({ ...root, kind, index, stage: 'h1', section: 1, real: false }));
  const roots = [...listed('zero', zeros), ...listed('pole', poles)];
  const { x, y } = planeAxes(roots, false);
  return {
    label: 'Poles (×) and zeros (○), less any at the origin',
    x,
    plot: () => ({ y, traces: [] }),
    equalAspect: true,
    underlay: (frame) => [drawPlane(frame, design.fs, stable), drawRoots(frame, roots, {})],
  };
}

/** Draws a chart out of sight under `parent`, from which it takes the page's font and colours. */
function figureOf(spec: ChartSpec, parent: ParentNode): Figure {
  const holder = parent.appendChild(document.createElement('div'));
  holder.className = 'off-screen';
  const root = holder.attachShadow({ mode: 'open' });
  adoptStyles(root, [themeStyles, chartStyles, freqResponseStyles, planeStyles]);
  const ignore = (): void => {};
  const chart = new Chart({
    addController: ignore,
    removeController: ignore,
    requestUpdate: ignore,
    updateComplete: Promise.resolve(true),
  });
  const drawn = render(chart.render(spec), root);
  try {
    return { caption: spec.label, svg: chartSvg(chart) };
  } finally {
    drawn.setConnected(false);
    holder.remove();
  }
}

/** The report's charts. They need no other element in the page. */
export async function drawFigures(filter: Filter, parent: ParentNode): Promise<Figure[]> {
  const responses = [
    responseChart(filter, 'Magnitude and phase', {}),
    responseChart(filter, 'Linear magnitude and group delay', {
      magnitude: 'linear',
      secondary: 'group-delay',
    }),
  ].map((spec) => figureOf(spec, parent));
  const plane = await runTask('findSectionRoots', sectionsWithZeros(filter)).then(
    (roots) => figureOf(rootChart(filter, roots), parent),
    (error: unknown) => ({ caption: `Poles and zeros are not shown. ${messageOf(error)}` }),
  );
  return [...responses, plane];
}
