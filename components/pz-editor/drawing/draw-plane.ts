import { nothing, svg } from 'lit';
import { pointAt } from '../../../engine/entries/editing.js';
import { formatHz } from '../../../engine/entries/numbers.js';
import { roundStep } from '../../chart/ticks.js';
import type { Frame } from '../../chart/types.js';
import {
  arcPath,
  coordinates,
  isInside,
  pixelAt,
  pixelsPerUnit,
  visibleAngles,
} from './geometry.js';

const LABEL_SPACING_PX = 62;
const LABEL_GAP_PX = 11;
const LABEL_CHARACTER_PX = 6.3;
const TICK_PX = 4;
/** Under this radius there is no room for labels. */
const SMALLEST_LABELLED_PX = 40;

/** Round frequencies on the visible arc, and fs/2. */
function frequenciesToLabel(frame: Frame, fs: number): number[] {
  const angles = visibleAngles(frame, 1);
  if (!angles || pixelsPerUnit(frame) < SMALLEST_LABELLED_PX) return [];
  const hzPerRadian = fs / (2 * Math.PI);
  const leastGap = (LABEL_SPACING_PX / pixelsPerUnit(frame)) * hzPerRadian;
  const step = roundStep(leastGap);
  const multiples = [0, fs].flatMap((turn) => {
    const [from, to] = angles.map((angle) => angle * hzPerRadian - turn);
    const first = Math.ceil(from / step);
    return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, k) => (first + k) * step);
  });
  return [...multiples.filter((hz) => Math.abs(hz) < fs / 2 - leastGap / 2), fs / 2];
}

/** The text goes outside the circle, or inside where the plot's edge would cut it. */
export function labelOnCircle(frame: Frame, hz: number, fs: number, text: string): unknown {
  const direction = pointAt({ radius: 1, frequency: hz }, fs);
  const at = pixelAt(frame, direction);
  if (!isInside(frame, at)) return nothing;
  const halfWidth = (text.length * LABEL_CHARACTER_PX) / 2;
  const [outside, inside] = [1, -1].map((side) => ({
    x: at.x + side * direction.re * (LABEL_GAP_PX + halfWidth),
    // On the real axis, it goes under the line and clear of a count.
    y: at.y - side * direction.im * (LABEL_GAP_PX + 4) + (direction.im === 0 ? 14 : 4),
  }));
  const place = [outside, inside].find(
    ({ x, y }) =>
      isInside(frame, { x: x - halfWidth, y: y - 9 }) && isInside(frame, { x: x + halfWidth, y }),
  );
  return place ? svg`<text x=${place.x} y=${place.y} text-anchor="middle">${text}</text>` : nothing;
}

/** The unit circle with its frequencies, less those that the label of `pointedHz` would touch. */
export function drawPlane(frame: Frame, fs: number, isStable: boolean, pointedHz = NaN): unknown {
  const frequencies = frequenciesToLabel(frame, fs);
  const isCovered = (hz: number): boolean =>
    2 * Math.abs(Math.sin((Math.PI * (hz - pointedHz)) / fs)) * pixelsPerUnit(frame) <
    LABEL_SPACING_PX;
  const reach = TICK_PX / pixelsPerUnit(frame);
  const ticks = frequencies.map((frequency) => {
    const [from, to] = [1, 1 + reach].map((radius) =>
      pixelAt(frame, pointAt({ radius, frequency }, fs)),
    );
    return isInside(frame, from) ? `M${coordinates(from)}L${coordinates(to)}` : '';
  });
  return svg`<g part="unit-circle" class="unit-circle ${isStable ? '' : 'breached'}" aria-hidden="true">
    <path class="circle" d=${arcPath(frame, 1)}></path>
    <path d=${ticks.join('')}></path>
    ${frequencies.map((hz) => (isCovered(hz) ? nothing : labelOnCircle(frame, hz, fs, formatHz(hz, 14))))}
  </g>`;
}
