import { Bracket } from './bracket.js';
import type { Reference, ReferencePoint } from './level.js';
import { fixedFactor, referenceSize } from './linear-phase.js';
import { shapeAt, type Segment, type Target } from './target.js';

const CANDIDATES_PER_POINT = 4;

/** `count` frequencies across a segment, crowded toward its edges as extrema are. */
function spread({ from, to }: Segment, count: number): number[] {
  if (count === 1) return [(from + to) / 2];
  return Array.from({ length: count }, (_, index) => {
    const share = Math.sin((Math.PI * index) / (2 * (count - 1))) ** 2;
    return index === count - 1 ? to : from + (to - from) * share;
  });
}

/**
 * A first reference when no other order has been solved: weighted Leja points (Reichel, "Newton
 * interpolation at Leja points", 1990). Each new point maximises the weighted product of its
 * distances to the earlier ones, which gives narrow bands and wide gaps a fitting number of points.
 */
export function greedyReference(
  { symmetry, segments }: Target,
  order: number,
  error: number,
): Reference {
  const size = referenceSize(symmetry, order);
  const candidates = segments.flatMap((segment) => {
    const share = Math.sqrt((segment.to - segment.from) / Math.PI);
    const count = Math.ceil(CANDIDATES_PER_POINT * size * share) + Math.min(size, 16);
    return spread(segment, count).map((omega) => new Bracket(segment, omega));
  });
  const nodes = Float64Array.from(candidates, ({ omega }) => 2 * Math.cos(omega));
  const scores = Float64Array.from(candidates, ({ omega, segment }) => {
    const allowed = (segment.slack + error * segment.tolerance) * shapeAt(segment, omega);
    return fixedFactor(symmetry, order, omega) / allowed;
  });
  const chosen: number[] = [];
  let next = candidates.findIndex(({ segment }) => segment.kind === 'pass') + 1;
  while (chosen.length < size) {
    chosen.push(next);
    const node = nodes[next];
    const scale = 1 / scores[next];
    let highest = -1;
    for (let index = 0; index < scores.length; index++) {
      scores[index] *= Math.abs(nodes[index] - node) * scale;
      if (scores[index] > highest) {
        highest = scores[index];
        next = index;
      }
    }
  }
  return chosen.sort((a, b) => a - b).map((index) => candidates[index]);
}

/** `count` frequencies in a segment, distributed as `omegas` are. */
function resample(segment: Segment, omegas: readonly number[], count: number): readonly number[] {
  if (count === omegas.length) return omegas;
  if (omegas.length < 2 || count < 2) {
    return segment.kind === 'gap'
      ? spread(segment, count + 2).slice(1, -1)
      : spread(segment, count);
  }
  return Array.from({ length: count }, (_, index) => {
    const position = (index * (omegas.length - 1)) / (count - 1);
    const below = Math.min(Math.floor(position), omegas.length - 2);
    return Math.min(
      omegas[below] + (position - below) * (omegas[below + 1] - omegas[below]),
      segment.to,
    );
  });
}

/** Whole numbers near `shares` that add up to `total`. */
function apportion(shares: readonly number[], total: number): number[] {
  const counts = shares.map(Math.floor);
  for (let sum = counts.reduce((a, b) => a + b); sum !== total;) {
    const step = Math.sign(total - sum);
    const claims = shares.map((share, index) =>
      counts[index] + step < 0 ? -Infinity : step * (share - counts[index]),
    );
    counts[claims.indexOf(Math.max(...claims))] += step;
    sum += step;
  }
  return counts;
}

/**
 * A first reference from that of another order, with the same distribution in each segment (Filip,
 * "A robust and scalable implementation of the Parks-McClellan algorithm for designing FIR
 * filters", 2016).
 */
export function scaledReference(
  { symmetry, segments }: Target,
  order: number,
  old: Reference,
): Reference {
  const size = referenceSize(symmetry, order);
  const groups = segments.map((segment) =>
    old.filter((point) => point.segment === segment).map(({ omega }) => omega),
  );
  const intervals = groups.map(({ length }, index) =>
    Math.max(length - (segments[index].kind === 'gap' ? 0 : 1), 0),
  );
  const growth =
    (size - old.length) /
    Math.max(
      intervals.reduce((a, b) => a + b),
      1,
    );
  const counts = apportion(
    groups.map(({ length }, index) => length + growth * intervals[index]),
    size,
  );
  return segments.flatMap((segment, index): ReferencePoint[] => {
    const omegas = groups[index].slice();
    // Where the fixed factor is 0 at π, the amplitude cannot be chosen. A point there moves halfway
    // to its neighbour.
    const last = omegas.length - 1;
    if (last >= 0 && omegas[last] > 3 && fixedFactor(symmetry, order, omegas[last]) < 1e-6) {
      omegas[last] = (omegas[last] + (omegas[last - 1] ?? segment.from)) / 2;
    }
    return resample(segment, omegas, counts[index]).map((omega) => new Bracket(segment, omega));
  });
}
