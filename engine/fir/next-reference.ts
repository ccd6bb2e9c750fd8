import { Bracket } from './bracket.js';
import type { Extremum } from './extrema.js';
import type { Levelled, Reference } from './level.js';

/** Frequencies further apart than this, in rad/sample, never share a cosine. */
const DISTINCT_RAD = 1e-7;

/** Whether round-off shows one node as both a maximum and a minimum. No polynomial fits both. */
function contradicts(point: Extremum, other: Extremum): boolean {
  return (
    other.sign === -point.sign &&
    Math.abs(other.omega - point.omega) < DISTINCT_RAD &&
    Math.cos(other.omega) === Math.cos(point.omega)
  );
}

/** The reference as extrema that just touch their limits. */
function pointsOf({ reference, firstSign }: Levelled): Extremum[] {
  const points: Extremum[] = [];
  for (let k = 0; k < reference.length; k++) {
    const { segment, omega } = reference[k];
    points.push(new Bracket(segment, omega, k & 1 ? -firstSign : firstSign));
  }
  return points;
}

function addToRuns(runs: Extremum[], point: Extremum): void {
  const last = runs.length - 1;
  if (last < 0 || runs[last].sign !== point.sign) runs.push(point);
  else if (point.height > runs[last].height) runs[last] = point;
}

/**
 * The highest point of each run of extrema with the same sign. The points of the old reference take
 * part, which guarantees enough alternations.
 */
function alternate(extrema: readonly Extremum[], levelled: Levelled): Extremum[] {
  const runs: Extremum[] = [];
  const old = pointsOf(levelled);
  let next = 0;
  for (let k = 0; k < extrema.length; k++) {
    const point = extrema[k];
    while (next < old.length && old[next].omega < point.omega) addToRuns(runs, old[next++]);
    if (runs.length > 0 && contradicts(point, runs[runs.length - 1])) continue;
    if (next < old.length && contradicts(point, old[next])) continue;
    if (point.height > 1) addToRuns(runs, point);
  }
  while (next < old.length) addToRuns(runs, old[next++]);
  return runs;
}

/** Drops the lowest points, in pairs or from an end, so that the signs still alternate. */
function trim(points: Extremum[], size: number): Extremum[] {
  while (points.length > size) {
    const last = points.length - 1;
    let lowest = points[0].height < points[last].height ? 0 : last;
    if (points.length > size + 1) {
      for (let index = 1; index < last; index++) {
        if (points[index].height < points[lowest].height) lowest = index;
      }
    }
    if (lowest === 0 || lowest === last) {
      points.splice(lowest, 1);
    } else {
      const pairsLeft = points[lowest - 1].height < points[lowest + 1].height;
      points.splice(pairsLeft ? lowest - 1 : lowest, 2);
    }
  }
  return points;
}

/** The exchange step: the highest extrema of alternating sign, as many as the old reference has. */
export function nextReference(extrema: readonly Extremum[], levelled: Levelled): Reference {
  return trim(alternate(extrema, levelled), levelled.reference.length);
}
