import { nothing, svg } from 'lit';
import { pointAt } from '../../../engine/entries/editing.js';
import type { ListedRoot, RootKind } from '../../../engine/entries/editing.js';
import { abs, arg, complex, formatHz, polar } from '../../../engine/entries/numbers.js';
import type { Complex } from '../../../engine/entries/numbers.js';
import type { Frame } from '../../chart/types.js';
import { labelOnCircle } from './draw-plane.js';
import { arcPath, isInside, pixelAt, segmentPath } from './geometry.js';

/** More lines than this would only paint the disc, so every n-th is drawn. */
const MOST_VECTORS = 600;
const MOST_BOLD_VECTORS = 40;

export function drawRing(frame: Frame, root: Complex | undefined, name: string): unknown {
  const at = root && pixelAt(frame, root);
  if (!at || !isInside(frame, at)) return nothing;
  return svg`<circle class="ring ${name}" cx=${at.x} cy=${at.y} r="11"></circle>`;
}

/** The circle or the ray that a locked root moves along. */
export function drawLockGuide(frame: Frame, root: ListedRoot | undefined): unknown {
  if (!root?.lock) return nothing;
  const beyondView = 2 * Math.max(...[...frame.x.range, ...frame.y.range].map(Math.abs));
  const path =
    root.lock === 'radius'
      ? arcPath(frame, abs(root))
      : segmentPath(frame, complex(0), polar(beyondView, arg(root)));
  return svg`<path class="guide" part="guide" data-screen-only d=${path}></path>`;
}

/**
 * Lines from each root to a frequency on the unit circle. The magnitude there is proportional to the
 * product of the zeros' lengths divided by that of the poles'.
 */
export function drawVectors(
  frame: Frame,
  roots: readonly ListedRoot[],
  hz: number,
  fs: number,
): unknown {
  const target = pointAt({ radius: 1, frequency: hz }, fs);
  const draw = (kind: RootKind): unknown => {
    const own = roots.filter((root) => root.kind === kind);
    const distinct = own.filter(({ re, im }, k) => re !== own[k - 1]?.re || im !== own[k - 1].im);
    const stride = Math.ceil(distinct.length / MOST_VECTORS);
    const lines = distinct
      .filter((_, k) => k % stride === 0)
      .map((root) => segmentPath(frame, root, target));
    const name = `vectors from-${kind} ${lines.length > MOST_BOLD_VECTORS ? 'many' : ''}`;
    return svg`<path class=${name} part="vectors" d=${lines.join('')}></path>`;
  };
  return [draw('zero'), draw('pole')];
}

/** A frequency's place on the unit circle. */
export function drawPointed(frame: Frame, hz: number, fs: number): unknown {
  const at = pixelAt(frame, pointAt({ radius: 1, frequency: hz }, fs));
  if (!isInside(frame, at)) return nothing;
  return svg`<g class="pointed" part="pointed" aria-hidden="true">
    <circle cx=${at.x} cy=${at.y} r="5"></circle>${labelOnCircle(frame, hz, fs, formatHz(hz))}
  </g>`;
}
