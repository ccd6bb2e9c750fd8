import { parseNumber } from './number-cell.js';
import { parseTimestamp } from './timestamp-cell.js';
import { unitSuffix, withoutSuffix } from './unit-names.js';

/** A `damaged` cell was meant to be a sample: NaN, an error code, or a number with a typo. */
export type CellKind = 'empty' | 'number' | 'timestamp' | 'damaged' | 'text';

/** What programs write for a missing value, such as NaN, N/A, -- or #DIV/0!. */
const NO_VALUE =
  /^(?:[-+−]?(?:nan|inf|infinity|∞)|n\/?a|null|none|err|error|ovf|overflow|-{1,2}|\?+|#[^\s]*[!?]|#n\/?[adv]|##+)$/i;
/** Starts like a number and has at most two letters, such as 1.2o3 or >5. */
const NUMBER_WITH_TYPO = /^["'<>~]?[-+−]?[.,]?\d\P{L}*(?:\p{L}\P{L}*){0,2}$/u;

/** A decimal number with a remark after it, such as "1.5 (estimated)". */
const NUMBER_WITH_WORDS = /^[-+−]?\d+[.,]\d+[\s(*#]/;
/** The first cell of a pasted list, such as "x = [1.5". */
const LIST_START = /[[{(] ?[-+]?\d[-+\d.e]*$/;

export function cellKind(cell = ''): CellKind {
  if (cell === '') return 'empty';
  const bare = withoutSuffix(cell, unitSuffix(cell));
  if (parseNumber(bare, '.') ?? parseNumber(bare, ',')) return 'number';
  if (parseTimestamp(cell)) return 'timestamp';
  return [NO_VALUE, NUMBER_WITH_TYPO, NUMBER_WITH_WORDS, LIST_START].some((form) => form.test(cell))
    ? 'damaged'
    : 'text';
}

export function isValue(cell: string | undefined): boolean {
  const kind = cellKind(cell);
  return kind === 'number' || kind === 'timestamp';
}

/** Text such as "about 0.5", which is likelier a sample than a name. */
export function isWordedNumber(cell: string): boolean {
  return /\p{L}[ =]+-?\d+[.,]\d+$/u.test(cell);
}

/** The most frequent item; of equals, the one that comes last. */
export function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item | undefined, number>();
  let best: Item | undefined;
  for (const item of items) {
    const count = (counts.get(item) ?? 0) + 1;
    counts.set(item, count);
    if (count >= (counts.get(best) ?? 0)) best = item;
  }
  return best;
}
