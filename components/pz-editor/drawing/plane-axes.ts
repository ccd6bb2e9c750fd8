import type { ListedRoot } from '../../../engine/entries/editing.js';
import { abs } from '../../../engine/entries/numbers.js';
import { roundOutwards, roundStep } from '../../chart/ticks.js';
import type { AxisSpec, Range } from '../../chart/types.js';

/** A zero further out would shrink the unit circle to a dot, so only a full view takes it in. */
const USUAL_REACH = { zero: 2.5, pole: 10 };
const FULL_REACH = 1e15;
const ROOM_FOR_LABELS = 0.2;

function rangeOf(values: readonly number[]): Range {
  const lowest = values.reduce((least, value) => Math.min(least, value), -1);
  const highest = values.reduce((most, value) => Math.max(most, value), 1);
  const room = (highest - lowest) * 0.04;
  // Round steps keep the view still while roots move a little.
  const step = roundStep((highest - lowest) / 16);
  const [from, to] = roundOutwards([lowest - room, highest + room], step);
  return [Math.min(from, -1 - ROOM_FOR_LABELS), Math.max(to, 1 + ROOM_FOR_LABELS)];
}

/** Axes that hold the unit circle and the roots near it, or every root. */
export function planeAxes(
  roots: readonly ListedRoot[],
  fitsAll: boolean,
): Record<'x' | 'y', AxisSpec> {
  const fitted = roots.filter(
    (root) => abs(root) <= (fitsAll ? FULL_REACH : USUAL_REACH[root.kind]),
  );
  return {
    x: { title: 'Real part', auto: rangeOf(fitted.map(({ re }) => re)) },
    y: { title: 'Imaginary part', auto: rangeOf(fitted.map(({ im }) => im)) },
  };
}
