import { polarOf } from '../../engine/entries/editing.js';
import type { ListedRoot } from '../../engine/entries/editing.js';
import { formatHz, formatNumber } from '../../engine/entries/numbers.js';
import { isUnstable } from './drawing/draw-roots.js';
import type { SectionName } from './editing/selection.js';

const KIND_NAMES = { zero: 'Zero', pole: 'Pole' } as const;

export const sectionName = (section: SectionName): string =>
  typeof section === 'number' ? `Section ${section}` : section;

export function rootName({ kind, partner, section, stageName }: ListedRoot): string {
  const where = typeof section === 'number' ? `section ${section}` : section;
  return `${KIND_NAMES[kind]}${partner === undefined ? '' : ' pair'}, ${where}${stageName ? ` (${stageName})` : ''}`;
}

export function describeRoot(root: ListedRoot, fs: number): string {
  const { radius, frequency } = polarOf(root, fs);
  const notes = [
    root.lock && `${root.lock} locked`,
    isUnstable(root) && 'unstable',
    root.readOnly && 'read-only',
  ].filter(Boolean);
  return [
    `${rootName(root)}: radius ${formatNumber(radius)} at ${formatHz(frequency, 6)}`,
    ...notes,
  ].join(', ');
}
