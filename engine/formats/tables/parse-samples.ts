import type { FileBytes } from '../bytes.js';
import { importTable } from './import-table.js';
import type { SampleOptions, SampleTable } from '../sample-types.js';

/**
 * Reads a text file of samples: one column, one row or a delimited table, real or complex.
 * A bad cell keeps its place as NaN, and every doubt is a warning that names its line.
 *
 * @throws SampleFileError when the file is not a table of numbers, or is over 500 MB.
 */
export function parseSamples(bytes: FileBytes, options?: SampleOptions): SampleTable {
  return importTable(bytes, options).table;
}
