import { importTableSteps } from '../../engine/formats/import-table.js';
import type { ImportOptions } from '../../engine/formats/sample-types.js';
import { openWorkbook, parseWorkbook } from '../../engine/formats/workbook.js';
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
