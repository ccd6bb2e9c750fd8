import { countOperations, equationsOf } from '../../../structures/equations.js';
import { padded } from '../../cascade.js';
import type { GroupCode } from './group-code.js';

/** Real multiplies, real additions and state words. Rounding and limiting are not counted. */
function costOf({ group, runsTwice, members, lengths }: GroupCode): number[] {
  const lists = { b: padded([], lengths.b), feedback: padded([], lengths.a) };
  const { multiplies, additions } = countOperations(equationsOf(group.structure, lists));
  const runs = group.sections.length * (runsTwice ? 2 : 1);
  const values = members
    .filter(({ type }) => type !== 'int')
    .reduce((sum, { dimensions }) => sum + dimensions.reduce((size, one) => size * one), 0);
  // A complex product takes four real multiplies and two additions, and a complex sum two additions.
  return group.isComplex
    ? [runs * 4 * multiplies, runs * 2 * (multiplies + additions), 2 * values]
    : [runs * multiplies, runs * additions, values];
}

function titleOf({ group: { kind, sections }, lengths }: GroupCode): string {
  const coefficientCount = lengths.b + lengths.a;
  if (kind === 'biquads') return `${sections.length} biquad${sections.length > 1 ? 's' : ''}`;
  return `${kind.toUpperCase()}, ${coefficientCount} coefficient${coefficientCount > 1 ? 's' : ''}`;
}

export function costTable(codes: readonly GroupCode[]): string[] {
  const costs = codes.map(costOf);
  const total = [0, 1, 2].map((column) => costs.reduce((sum, cost) => sum + cost[column], 0));
  const row = (title: string, cells: readonly (string | number)[]): string =>
    title.padEnd(26) + cells.map((cell) => String(cell).padStart(13)).join('');
  return [
    row('Cost of a sample', ['Multiplies', 'Additions', 'State words']),
    ...codes.map((code, k) => row(`  ${titleOf(code)}`, costs[k])),
    ...(codes.length === 1 ? [] : [row('  Total', total)]),
  ];
}
