import { SampleFileError } from './sample-file-error.js';

export const MAX_TEXT_BYTES = 500e6;
export const MAX_WAV_BYTES = 1000e6;
export const MAX_WORKBOOK_BYTES = 50e6;
export const MAX_UNPACKED_WORKBOOK_BYTES = 200e6;
export const MAX_WORKBOOK_CELLS = 20e6;
export const MAX_LINE_CHARACTERS = 50e6;
export const MAX_COLUMNS = 1024;
/** The limit on rows times columns, or frames times channels. Each value takes 8 bytes. */
const MAX_VALUES = 100e6;

export function checkFileSize(byteCount: number, limitBytes: number): void {
  if (byteCount <= limitBytes) return;
  throw new SampleFileError(
    `The file has ${Math.ceil(byteCount / 1e6)} MB and the limit is ${limitBytes / 1e6} MB. ` +
      'Split it, or save only the part you need.',
  );
}

export function checkValueCount(count: number, line?: number): void {
  if (count <= MAX_VALUES) return;
  throw new SampleFileError(
    `The file holds more than the limit of ${MAX_VALUES / 1e6} million values. ` +
      'Split it, or save only the channels you need.',
    line,
  );
}
