import { viewBytes, type FileBytes } from '../bytes.js';
import { fileKind } from '../file-kind.js';
import { checkFileSize, MAX_WORKBOOK_BYTES } from '../file-limits.js';
import { parseSamples } from '../tables/parse-samples.js';
import type { Sheet } from './read-sheets.js';
import { SampleFileError } from '../sample-file-error.js';
import type { SampleOptions, SampleTable } from '../sample-types.js';
import { quote } from '../warning-list.js';

/** Options for reading the bytes of a `Sheet` as a table. */
export const SHEET_FORMAT = { encoding: 'utf-8', delimiter: '\t' } as const;

/** The sheets of an .xlsx file that are not empty. The libraries load on first use. */
export async function openWorkbook(input: FileBytes): Promise<Sheet[]> {
  const bytes = viewBytes(input);
  checkFileSize(bytes.length, MAX_WORKBOOK_BYTES);
  const unreadable = 'This is not an .xlsx workbook, or it is damaged. Save it as .xlsx or CSV.';
  if (fileKind(bytes)?.kind !== 'workbook') throw new SampleFileError(unreadable);
  const { readSheets } = await import('./read-sheets.js');
  const sheets = await readSheets(bytes).catch((error: unknown) => {
    throw error instanceof SampleFileError ? error : new SampleFileError(unreadable);
  });
  const filled = sheets.filter((sheet) => sheet.bytes.length > 0);
  if (filled.length === 0) throw new SampleFileError('The workbook is empty.');
  return filled;
}

/** Reads the named sheet of an .xlsx file, or else the first that holds a table of numbers. */
export async function parseWorkbook(
  bytes: FileBytes,
  options: SampleOptions & { readonly sheet?: string } = {},
): Promise<SampleTable> {
  const sheets = await openWorkbook(bytes);
  const names = sheets.map(({ name }) => quote(name)).join(', ');
  let failure: unknown;
  for (const sheet of sheets.filter(({ name }) => name === (options.sheet ?? name))) {
    try {
      const table = parseSamples(sheet.bytes, { ...options, ...SHEET_FORMAT });
      if (sheets.length === 1 || options.sheet !== undefined) return table;
      const message = `Of the sheets ${names}, only ${quote(sheet.name)} was read.`;
      return { ...table, warnings: [{ line: 1, message }, ...table.warnings] };
    } catch (error) {
      if (!(error instanceof SampleFileError)) throw error;
      failure ??= error;
    }
  }
  throw failure ?? new SampleFileError(`No sheet has that name. Choose from ${names}.`);
}
