import { area } from 'd3-shape';
import { nothing, svg } from 'lit';
import type { SVGTemplateResult } from 'lit';
import { isPassband, requirementOfDesign } from '../../engine/entries/design.js';
import type { Band, Design, Requirement } from '../../engine/entries/design.js';
import { Cascade, isFlat, limitsAt } from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';
import { clamp } from '../../engine/entries/numbers.js';
import { pathThrough } from '../chart/line-path.js';
import type { Frame, Point } from '../chart/types.js';
import type { MagnitudeAxis } from './display.js';

/** `applied` is the design's own, `pending` is not built yet, `faint` no longer shapes the filter. */
export type LineState = 'applied' | 'pending' | 'faint';

const CURVE_STEP_PX = 6;
const OUTSIDE_PX = 10;

interface Outline {
  readonly line: string;
  readonly shading: string;
}

/** A band's limits on one side of 0 Hz, and the areas beyond them. */
function outlines(
  requirement: Requirement,
  band: Band,
  side: number,
  fs: number,
  frame: Frame,
  axis: MagnitudeAxis,
): Outline[] {
  const [from, to] = [band.from, band.to]
    .map((hz) =>
      clamp(frame.x.toPixel(side * hz), frame.left - OUTSIDE_PX, frame.right + OUTSIDE_PX),
    )
    .sort((x, y) => x - y);
  if (!(from < to)) return [];
  const steps = isFlat(requirement, band) ? 1 : Math.ceil((to - from) / CURVE_STEP_PX);
  const [above, below] = [frame.top - OUTSIDE_PX, frame.bottom + OUTSIDE_PX];

  return (isPassband(band) ? [0, 1] : [1]).flatMap((limit) => {
    const points = Array.from({ length: steps + 1 }, (_, i) => {
      const x = from + ((to - from) * i) / steps;
      const db = limitsAt(requirement, band, frame.x.toValue(x), fs)[limit];
      return { x, y: clamp(frame.y.toPixel(axis.fromDb(db)), above, below) };
    });
    if (points.some(({ y }) => Number.isNaN(y))) return [];
    const far = limit === 0 ? below : above;
    const shade = area<Point>(
      ({ x }) => x,
      far,
      ({ y }) => y,
    ).digits(2);
    // Upright lines mark the band's edges, except above a passband.
    const hasEdges = !isPassband(band) || limit === 0;
    const line = hasEdges ? [{ x: from, y: far }, ...points, { x: to, y: far }] : points;
    return [{ shading: shade(points) ?? '', line: pathThrough(line) }];
  });
}

/** Shades where the response must not go. The design may be a draft that is not valid. */
export function drawSpecification(
  design: Design,
  state: LineState,
  frame: Frame,
  axis: MagnitudeAxis,
): unknown {
  const requirement = requirementOfDesign(design);
  if (!requirement) return nothing;
  const all = (frame.x.range[0] < 0 ? [1, -1] : [1]).flatMap((side) =>
    requirement.bands.flatMap((band) => outlines(requirement, band, side, design.fs, frame, axis)),
  );
  return svg`<g class="specification ${state}" part="specification" data-state=${state}>
    <path class="area" d=${all.map(({ shading }) => shading).join('')}></path>
    <path class="line" d=${all.map(({ line }) => line).join('')}></path>
  </g>`;
}

/** A cross on the worst point of each band that is missed, held at the plot's edge if beyond it. */
export function drawMisses(
  { compliance, sections, design }: Filter,
  frame: Frame,
  axis: MagnitudeAxis,
): SVGTemplateResult[] {
  return compliance.bands
    .filter(({ met, margin, worstAt }) => !met && margin < 0 && frame.x.contains(worstAt))
    .map(({ worstAt }) => {
      const db = new Cascade(sections).magnitudeDb(worstAt / design.fs);
      const y = frame.y.toPixelInside(axis.fromDb(db));
      return svg`<g class="miss" part="violation" transform="translate(${frame.x.toPixel(worstAt)} ${y})">
        <circle r="6.5"></circle><path d="M-2.5 -2.5l5 5m0 -5l-5 5"></path>
      </g>`;
    });
}
