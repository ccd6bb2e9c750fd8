import { abs, arg } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { doubles } from '../math/doubles.js';
import type { Cascade } from './cascade.js';
import { zerosOf } from './factors-of.js';

/** The zeros of a longer numerator are not looked at. Its lobes, about 1/degree wide, get more points. */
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
 * @param pointsPerLobe For each lobe of a long numerator. Fewer than the default may miss a lobe.
 */
export function searchGrid(
  cascade: Cascade,
  from: number,
  to: number,
  pointsPerLobe = POINTS_PER_LOBE,
): Float64Array {
  const poles: Feature[] = [];
  const zeros: Feature[] = [];
  let lobes = 0;
  for (const { section, numerator, denominator } of cascade.factors) {
    poles.push(...denominator.roots.map(featureOf));
    const longest = denominator.degree ? LONGEST_WITH_ZEROS_AND_FEEDBACK : LONGEST_WITH_ZEROS;
    if (numerator.degree <= longest) zeros.push(...zerosOf(section).map(featureOf));
    else lobes += numerator.degree;
  }

  const count = Math.ceil(FEWEST_POINTS + (Math.PI / 2) * pointsPerLobe * lobes * (to - from));
  const points = chebyshevPoints(from, to, count);
  addBetween(points, centresOf([...poles, ...zeros]));
  addBesidePoles(points, poles, (8 * (to - from)) / count);
  return distinctWithin(new Float64Array(points).sort(), from, to);
}

const centresOf = (features: readonly Feature[]): Float64Array =>
  Float64Array.from(features, ({ at }) => at).sort();

/** The points crowd towards the ends of the range (Chebyshev spacing), as the ripples of a band do. */
function chebyshevPoints(from: number, to: number, count: number): number[] {
  const points = doubles(count - 1);
  for (let i = 1; i < count; i++) {
    points[i - 1] = from + (to - from) * Math.sin((Math.PI * i) / count / 2) ** 2;
  }
  return points;
}

function addBetween(points: number[], centres: Float64Array): void {
  for (let i = 0; i < centres.length; i++) {
    const gap = centres[Math.min(i + 1, centres.length - 1)] - centres[i];
    for (let k = 0; k < POINTS_BETWEEN_ROOTS; k++) {
      points.push(centres[i] + (gap * k) / POINTS_BETWEEN_ROOTS);
    }
  }
}

/** Steps grow away from a pole until they are `reach` long, or the next pole takes over. */
function addBesidePoles(points: number[], poles: readonly Feature[], reach: number): void {
  const centres = centresOf(poles);
  for (let k = 0; k < poles.length; k++) {
    const { at, width } = poles[k];
    const first = centres.indexOf(at);
    const next = centres.lastIndexOf(at) + 1;
    const below = first > 0 ? at - centres[first - 1] : Infinity;
    const above = next < centres.length ? centres[next] - at : Infinity;
    for (let offset = width / 4; offset < reach; offset *= 1.6) {
      if (offset < below) points.push(at - offset);
      if (offset < above) points.push(at + offset);
    }
  }
}

const areApart = (lower: number, upper: number): boolean =>
  upper - lower > 64 * Number.EPSILON * Math.abs(upper);

/** Both ends and the points between them. Points that differ only by round-off would give false peaks. */
function distinctWithin(sorted: Float64Array, from: number, to: number): Float64Array {
  const kept = new Float64Array(sorted.length + 2);
  let count = 0;
  kept[count++] = from;
  for (let i = 0, previous = from; i < sorted.length; i++) {
    if (!(sorted[i] > from && sorted[i] < to)) continue;
    if (areApart(previous, sorted[i]) && areApart(sorted[i], to)) kept[count++] = sorted[i];
    previous = sorted[i];
  }
  kept[count++] = to;
  return kept.subarray(0, count);
}
