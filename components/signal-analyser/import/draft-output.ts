import {
  firstSignalColumn,
  isBadCellWarning,
  tidyColumnSteps,
} from '../../../engine/entries/files.js';
import type { TableImport } from '../../../engine/entries/files.js';
import { formatNumber } from '../../../engine/entries/numbers.js';
import { signalColumns, tableFile } from '../files/table-file.js';
import type { SignalFile } from '../files/types.js';
import { formatCount } from '../labels.js';
import type { TableDraft } from './table-draft.js';

/** Index into the table's columns. */
export function chosenColumn(
  { columnName, columnSource }: TableDraft,
  result: TableImport,
): number {
  const { table, sourceColumns } = result;
  const signals = signalColumns(table);
  const named = signals.filter((index) => table.columns[index].name === columnName);
  const placed = (index: number): boolean => sourceColumns[index] === columnSource;
  return named.find(placed) ?? named[0] ?? signals.find(placed) ?? firstSignalColumn(table);
}

/** The file as the view's settings make it. If it is tidied, it has only the chosen column. */
export async function draftOutput(
  draft: TableDraft,
): Promise<{ file: SignalFile; column: number } | undefined> {
  const result = await draft.finished();
  if (!result) return undefined;
  const { name, bytes, tidying, tasks, corrections } = draft;
  const whole = tableFile(name, result.table, bytes);
  const chosen = result.table.columns[chosenColumn(draft, result)];
  const isTidied = tidying.removeInvalid || tidying.removeMean || tidying.scale !== 1;
  const tidied = isTidied ? await tasks.run('Tidying…', tidyColumnSteps(chosen, tidying)) : chosen;
  const removedCount = chosen.re.length - tidied.re.length;
  if (tidied.re.length === 0) throw new Error(`“${chosen.name}” has no valid row in this range.`);
  const edits = [
    corrections.size > 0 && `${formatCount(corrections.size, 'cell')} edited`,
    removedCount > 0 && `${formatCount(removedCount, 'row')} left out`,
    tidying.removeMean && 'mean removed',
    tidying.scale !== 1 && `× ${formatNumber(tidying.scale, 6)}`,
  ];
  const file = {
    ...whole,
    ...(isTidied && { columns: [tidied] }),
    warnings: whole.warnings.filter((one) => !(tidying.removeInvalid && isBadCellWarning(one))),
    edits: edits.filter(Boolean).join(', '),
  };
  return { file, column: file.columns.indexOf(tidied) };
}
