import { nothing, svg } from 'lit';
import type { Roots } from '../../../engine/entries/design.js';
import type { ListedRoot, RootKind } from '../../../engine/entries/editing.js';
import { isUnstablePole } from '../../../engine/entries/filter.js';
import type { Complex } from '../../../engine/entries/numbers.js';
import type { Frame, Point } from '../../chart/types.js';
import { isOfOtherStage } from '../editing/selection.js';
import { clustersOf } from './clusters.js';
import { coordinates, isInside, keptInside, pixelAt } from './geometry.js';

const OVERLAP_PX = 2.5;
const COINCIDENT_PX = 0.01;
/** Beyond this, as along the stopband of a long FIR, only coincident roots show a count. */
const MOST_COUNTS = 12;
/** The marks of a chain's other stages are this much the size of the selected stage's. */
const OTHER_STAGE_SCALE = 0.65;
const KINDS = ['zero', 'pole'] as const;

export type Shape = RootKind | 'square' | 'plus' | 'spot';

/** Each is drawn from its centre, with a radius of r. */
const SHAPES: Readonly<Record<Shape, (r: number) => string>> = {
  zero: (r) => `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`,
  pole: (r) => `m${-r} ${-r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`,
  square: (r) => `m${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}Z`,
  plus: (r) => `m${-r - 1} 0h${2 * r + 2}m${-r - 1} ${-r - 1}v${2 * r + 2}`,
  spot: () => 'h0.01',
};

export function shapePath(shape: Shape, points: readonly Point[], radiusPx = 5): string {
  const outline = SHAPES[shape](radiusPx);
  return points.map((point) => `M${coordinates(point)}${outline}`).join('');
}

export function visiblePixels(frame: Frame, roots: readonly Complex[]): Point[] {
  return roots.map((root) => pixelAt(frame, root)).filter((pixel) => isInside(frame, pixel));
}

export const isUnstable = (root: ListedRoot): boolean =>
  root.kind === 'pole' && isUnstablePole(root);

/** Marks are smaller when there are many. */
const markRadius = (count: number): number => (count > 400 ? 2.5 : count > 100 ? 3.5 : 5);

function marks(name: string, shape: Shape, points: readonly Point[], radiusPx: number): unknown {
  if (points.length === 0) return nothing;
  const path = shapePath(shape, clustersOf(points, radiusPx / 4), radiusPx);
  return svg`<path class=${name} part=${shape === 'spot' ? nothing : name.split(' ')[0]} d=${path}></path>`;
}

function drawCounts(kind: RootKind, points: readonly Point[]): unknown {
  const overlapsWithin = (reachPx: number): ReturnType<typeof clustersOf> =>
    clustersOf(points, reachPx).filter(({ count }) => count > 1);
  const overlaps = overlapsWithin(OVERLAP_PX);
  const shown = overlaps.length > MOST_COUNTS ? overlapsWithin(COINCIDENT_PX) : overlaps;
  // A zero's count is to the right and a pole's to the left, as both may lie on one spot.
  const [side, anchor] = kind === 'zero' ? [1, 'start'] : [-1, 'end'];
  return shown.map(
    ({ x, y, count }) =>
      svg`<text class="count" part="count" data-kind=${kind} x=${x + 7 * side} y=${y - 6} text-anchor=${anchor}>${count}</text>`,
  );
}

/** An arrowhead at the plot's edge, towards each of these roots out of view. */
function drawBeyond(frame: Frame, roots: readonly ListedRoot[], name: string): unknown {
  const heads = clustersOf(
    roots.map((root) => keptInside(frame, pixelAt(frame, root))),
    12,
  ).map(({ x, y }) => {
    const outX = Number(x === frame.right) - Number(x === frame.left);
    const outY = Number(y === frame.bottom) - Number(y === frame.top);
    const base = (side: number): string =>
      coordinates({ x: x - 7 * outX + side * outY, y: y - 7 * outY - side * outX });
    return `M${coordinates({ x, y })}L${base(4)}L${base(-4)}Z`;
  });
  return svg`<path class="beyond ${name}" d=${heads.join('')}></path>`;
}

export interface Emphasis {
  readonly section?: ListedRoot['section'] | undefined;
  readonly dimsOthers?: boolean;
  /** The selected stage of a chain. */
  readonly stageIndex?: number;
}

/** Draws one path for each style of mark, so that thousands of roots are a handful of nodes. */
export function drawRoots(
  frame: Frame,
  roots: readonly ListedRoot[],
  { section, dimsOthers, stageIndex = 0 }: Emphasis,
): unknown {
  const byMark = new Map<string, Point[]>();
  const gather = (name: string, pixel: Point): void => {
    if (!byMark.get(name)?.push(pixel)) byMark.set(name, [pixel]);
  };
  const pixels = (name: string): Point[] => byMark.get(name) ?? [];
  const looks = new Set<string>();
  const beyond: ListedRoot[] = [];
  let editableCount = 0;
  for (const root of roots) {
    const pixel = pixelAt(frame, root);
    if (!isInside(frame, pixel)) {
      beyond.push(root);
      continue;
    }
    const state = isUnstable(root)
      ? 'unstable'
      : root.readOnly === 'implied'
        ? 'implied'
        : root.stage;
    const shade = dimsOthers && root.section !== section ? `${state} dimmed` : state;
    const look =
      state === 'h1' && isOfOtherStage(root, stageIndex) ? `${shade} other-stage` : shade;
    looks.add(look);
    gather(`${root.kind} mark ${look}`, pixel);
    gather(root.kind, pixel);
    if (root.section === section) gather('halo picked', pixel);
    if (state === 'unstable') gather('halo unstable', pixel);
    if (!root.readOnly) editableCount++;
  }
  const radiusPx = markRadius(editableCount);
  const draw = (name: string, shape: Shape): unknown =>
    marks(
      name,
      shape,
      pixels(name),
      name.endsWith('other-stage') ? OTHER_STAGE_SCALE * radiusPx : radiusPx,
    );
  return svg`<g class="roots ${radiusPx < 5 ? 'crowded' : ''}" aria-hidden="true">
    ${draw('halo picked', 'spot')}${draw('halo unstable', 'spot')}
    ${[...looks].flatMap((look) => KINDS.map((kind) => draw(`${kind} mark ${look}`, kind)))}
    ${KINDS.map((kind) => drawCounts(kind, pixels(kind)))}
    ${drawBeyond(frame, beyond, '')}${drawBeyond(frame, beyond.filter(isUnstable), 'unstable')}
  </g>`;
}

/** Where rounding has put the roots: squares for zeros, and upright crosses for poles. */
export function drawRounded(frame: Frame, { zeros, poles }: Roots): unknown {
  const radiusPx = markRadius(zeros.length) * 0.6;
  const unstable = visiblePixels(frame, poles.filter(isUnstablePole));
  return svg`<g class="roots" aria-hidden="true">
    ${marks('halo unstable', 'spot', unstable, radiusPx)}
    ${marks('quantised-zero mark rounded', 'square', visiblePixels(frame, zeros), radiusPx)}
    ${marks('quantised-pole mark rounded', 'plus', visiblePixels(frame, poles), radiusPx)}
  </g>`;
}
