import { abs, arg } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import type { Cascade } from './cascade.js';

/** A longer numerator is covered by the even grid: its lobes are about 1/degree wide. */
const LONGEST_WITH_ZEROS = 16;
const LONGEST_WITH_ZEROS_AND_FEEDBACK = 200;
const FEWEST_POINTS = 48;
const POINTS_PER_LOBE = 8;
const POINTS_BETWEEN_ROOTS = 4;
const NARROWEST_CYCLES = 1e-14;

/** Where a root is nearest to the unit circle, and how wide its effect is; fractions of fs. */
interface Feature {
  readonly at: number;
  readonly width: number;
}

function featureOf(root: Complex): Feature {
  return {
    at: arg(root) / (2 * Math.PI),
    width: Math.max(Math.abs(1 - abs(root)) / (2 * Math.PI), NARROWEST_CYCLES),
  };
}

/**
 * Ascending frequencies (fractions of fs) from `from` to `to`, close enough that every lobe,
 * notch and resonance of the cascade shows, however narrow.
 */
export function searchGrid(cascade: Cascade, from: number, to: number): Float64Array {
  const poles: Feature[] = [];
  const zeros: Feature[] = [];
  let lobes = 0;
  for (const { numerator, denominator } of cascade.factors) {
    poles.push(...denominator.roots.map(featureOf));
    const longest = denominator.degree ? LONGEST_WITH_ZEROS_AND_FEEDBACK : LONGEST_WITH_ZEROS;
    if (numerator.degree <= longest) zeros.push(...numerator.roots.map(featureOf));
    else lobes += numerator.degree;
  }

  const count = Math.ceil(FEWEST_POINTS + (Math.PI / 2) * POINTS_PER_LOBE * lobes * (to - from));
  const points = [from, to];
  const add = (at: number): void => {
    if (at > from && at < to) points.push(at);
  };
  // Chebyshev spacing, because ripples crowd towards a band's edges.
  for (let i = 1; i < count; i++)
    add(from + (to - from) * Math.sin((Math.PI * i) / count / 2) ** 2);

  const centres = [...poles, ...zeros].map(({ at }) => at).sort((x, y) => x - y);
  centres.forEach((at, i) => {
    const gap = (centres[i + 1] ?? at) - at;
    for (let k = 0; k < POINTS_BETWEEN_ROOTS; k++) add(at + (gap * k) / POINTS_BETWEEN_ROOTS);
  });

  const evenStep = (to - from) / count;
  const poleCentres = poles.map(({ at }) => at).sort((x, y) => x - y);
  for (const { at, width } of poles) {
    // Steps double away from a pole until the even grid or the next pole takes over.
    const index = poleCentres.indexOf(at);
    const below = at - (poleCentres[index - 1] ?? -Infinity);
    const above = (poleCentres.find((other) => other > at) ?? Infinity) - at;
    for (let offset = width / 4; offset < 8 * evenStep; offset *= 1.6) {
      if (offset < below) add(at - offset);
      if (offset < above) add(at + offset);
    }
  }
  return withoutNeighbours(new Float64Array(points).sort());
}

/** Points that differ only by round-off would bracket noise in place of a lobe. */
function withoutNeighbours(sorted: Float64Array): Float64Array {
  const last = sorted.length - 1;
  const apart = (i: number, j: number): boolean =>
    sorted[j] - sorted[i] > 64 * Number.EPSILON * Math.abs(sorted[j]);
  const kept = new Float64Array(sorted.length);
  let count = 0;
  for (let i = 0; i <= last; i++) {
    if (i === 0 || i === last || (apart(i - 1, i) && apart(i, last))) kept[count++] = sorted[i];
  }
  return kept.subarray(0, count);
}

/** `grid.map(valueAt)`, which for a typed array takes several times as long. */
export function valuesOn(grid: Float64Array, valueAt: (at: number) => number): Float64Array {
  const values = new Float64Array(grid.length);
  for (let i = 0; i < grid.length; i++) values[i] = valueAt(grid[i]);
  return values;
}
