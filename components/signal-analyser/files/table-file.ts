import type { SampleTable } from '../../../engine/entries/files.js';
import type { SignalFile } from './types.js';

/** The indices of the columns that can be played: all but the time column, unless it is alone. */
export function signalColumns({ columns, timeColumn }: SampleTable): number[] {
  return [...columns.keys()].filter((index) => index !== timeColumn || columns.length === 1);
}

export function tableFile(name: string, table: SampleTable, bytes: Uint8Array): SignalFile {
  const { sampleRate, warnings } = table;
  const columns = signalColumns(table).map((index) => table.columns[index]);
  return { name, slot: 'data', columns, sampleRate, warnings, bytes };
}
