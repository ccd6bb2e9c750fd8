import { polarOf } from '../../engine/entries/editing.js';
import type { CsvColumn } from '../../engine/entries/files.js';
import type { Complex } from '../../engine/entries/numbers.js';
import type { Found } from './finding/root-finder.js';

/** Every root, in view or not: four columns for each kind. */
export function rootsTable({ roots, rounded }: Found, fs: number): CsvColumn[] {
  const lists: [string, readonly Complex[] | undefined][] = [
    ['Zero', roots.filter(({ kind }) => kind === 'zero')],
    ['Pole', roots.filter(({ kind }) => kind === 'pole')],
    ['Quantised zero', rounded?.zeros],
    ['Quantised pole', rounded?.poles],
  ];
  return lists.flatMap(([name, list]) => {
    if (!list?.length) return [];
    const polar = list.map((root) => polarOf(root, fs));
    return [
      { name: `${name} real part`, re: list.map(({ re }) => re) },
      { name: `${name} imaginary part`, re: list.map(({ im }) => im) },
      { name: `${name} radius`, re: polar.map(({ radius }) => radius) },
      { name: `${name} frequency (Hz)`, re: polar.map(({ frequency }) => frequency) },
    ];
  });
}
