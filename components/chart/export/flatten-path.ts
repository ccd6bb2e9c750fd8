import { clamp } from '../../../engine/entries/numbers.js';
import type { Point } from '../types.js';

const MOST_STEPS = 20_000;
const ARGUMENT_COUNTS: Record<string, number> = {
  M: 2,
  L: 2,
  H: 1,
  V: 1,
  C: 6,
  S: 4,
  Q: 4,
  T: 2,
  A: 7,
};
const NUMBER = /[\s,]*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/iy;
/** An arc's two flags need no separator after them. */
const FLAG = /[\s,]*([01])/y;
const COMMAND = /[\s,]*([mlhvcsqtaz])/iy;

/** A closed outline ends on its first point. */
export type Outline = Point[];

/** Each command with its numbers. Like a browser, it stops at the first mistake. */
function* commandsOf(path: string): Generator<[string, number[]]> {
  let position = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const match = pattern.exec(path);
    if (match) position = pattern.lastIndex;
    return match?.[1];
  };
  for (let implied: string | undefined; ;) {
    const command: string | undefined = take(COMMAND) ?? implied;
    if (!command) return;
    const kind = command.toUpperCase();
    const numbers = Array.from({ length: ARGUMENT_COUNTS[kind] ?? 0 }, (_, i) =>
      Number(take(kind === 'A' && (i === 3 || i === 4) ? FLAG : NUMBER)),
    );
    if (numbers.some(Number.isNaN)) return;
    yield [command, numbers];
    implied = kind === 'Z' ? undefined : command.replace('M', 'L').replace('m', 'l');
  }
}

/** The points between a curve's ends. A chord strays by at most |curve''| / (8 steps²). */
function sample(curve: (t: number) => Point, bend: number, tolerance: number): Point[] {
  const steps = clamp(Math.ceil(Math.sqrt(bend / (8 * tolerance))), 1, MOST_STEPS);
  return Array.from({ length: steps - 1 }, (_, i) => curve((i + 1) / steps));
}

export const between = (from: Point, to: Point, t: number): Point => ({
  x: from.x + (to.x - from.x) * t,
  y: from.y + (to.y - from.y) * t,
});

export const distance = (from: Point, to: Point): number =>
  Math.hypot(to.x - from.x, to.y - from.y);

/** De Casteljau's construction. */
function bezier(controls: Point[], tolerance: number): Point[] {
  const at = (points: Point[], t: number): Point =>
    points.length === 1
      ? points[0]
      : at(
          points.slice(1).map((to, i) => between(points[i], to, t)),
          t,
        );
  const longest = Math.max(...controls.slice(1).map((to, i) => distance(controls[i], to)));
  return sample((t) => at(controls, t), 12 * longest, tolerance);
}

/** SVG 1.1, appendix F.6, worked on the ellipse scaled to a unit circle. */
function arc(from: Point, to: Point, numbers: number[], tolerance: number): Point[] {
  const [rx, ry] = numbers.map(Math.abs);
  const [, , degrees, large, sweep] = numbers;
  if (rx === 0 || ry === 0 || distance(from, to) === 0) return [];
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
  const [dx, dy] = [(from.x - to.x) / 2, (from.y - to.y) / 2];
  const [x, y] = [(cos * dx + sin * dy) / rx, (cos * dy - sin * dx) / ry];
  const halfChord = Math.hypot(x, y);
  const radius = Math.max(halfChord, 1);
  const offset = (large === sweep ? -1 : 1) * Math.sqrt((radius / halfChord) ** 2 - 1);
  const [cx, cy] = [offset * y, -offset * x];
  const start = Math.atan2(y - cy, x - cx);
  const short = 2 * Math.asin(halfChord / radius);
  const turn = (sweep ? 1 : -1) * (large ? 2 * Math.PI - short : short);
  const at = (t: number): Point => {
    const u = rx * (cx + radius * Math.cos(start + turn * t));
    const v = ry * (cy + radius * Math.sin(start + turn * t));
    return { x: to.x + dx + cos * u - sin * v, y: to.y + dy + sin * u + cos * v };
  };
  return sample(at, radius * Math.max(rx, ry) * turn ** 2, tolerance);
}

/** SVG path data as straight pieces that stay within `tolerance` of it. */
export function flattenPath(path: string, tolerance: number): Outline[] {
  const outlines: Outline[] = [];
  let outline: Outline = [{ x: 0, y: 0 }];
  let handle: { point: Point; isCubic: boolean } | undefined;
  for (const [command, numbers] of commandsOf(path)) {
    const kind = command.toUpperCase();
    const from = outline[outline.length - 1];
    const origin = command === kind ? { x: 0, y: 0 } : from;
    const point = (i: number): Point => ({
      x: origin.x + numbers[i],
      y: origin.y + numbers[i + 1],
    });
    let to = point(numbers.length - 2);
    if (kind === 'H') to = { x: origin.x + numbers[0], y: from.y };
    if (kind === 'V') to = { x: from.x, y: origin.y + numbers[0] };
    if (kind === 'Z') to = outline[0];

    const isCubic = 'CS'.includes(kind);
    const handles = Array.from({ length: { C: 2, S: 1, Q: 1 }[kind] ?? 0 }, (_, i) => point(2 * i));
    if ('ST'.includes(kind)) {
      handles.unshift(handle?.isCubic === isCubic ? between(handle.point, from, 2) : from);
    }
    handle = handles.length > 0 ? { point: handles[handles.length - 1], isCubic } : undefined;
    if (handle) outline.push(...bezier([from, ...handles, to], tolerance));
    if (kind === 'A') outline.push(...arc(from, to, numbers, tolerance));
    if (kind !== 'M') outline.push(to);
    if ('MZ'.includes(kind)) {
      outlines.push(outline);
      outline = [to];
    }
  }
  return [...outlines, outline].filter(({ length }) => length > 1);
}
