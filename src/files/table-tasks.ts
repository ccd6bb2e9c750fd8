import { importTableSteps, openWorkbook, parseWorkbook } from '../../engine/entries/files.js';
import type { ImportOptions } from '../../engine/entries/files.js';
import { runInSlices } from '../worker/run-in-slices.js';

export interface TableInput {
  readonly bytes: Uint8Array;
  readonly options: ImportOptions;
}

/** The tasks of the table worker. */
export const TABLE_TASKS = {
  table: (
    { bytes, options }: TableInput,
    onProgress: (fraction: number) => void,
    signal?: AbortSignal,
  ) => runInSlices(importTableSteps(bytes, options), { signal, onProgress }),
  workbook: ({ bytes }: TableInput) => parseWorkbook(bytes),
  sheets: ({ bytes }: TableInput) => openWorkbook(bytes),
};
