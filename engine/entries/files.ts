// Reading and writing projects, recordings and coefficient listings.

export { describeEncodedAudio } from '../formats/audio/encoded-audio.js';
export type { EncodedAudio } from '../formats/audio/encoded-audio.js';
export { parseWavSteps } from '../formats/audio/parse-wav.js';
export type { WavAudio } from '../formats/audio/parse-wav.js';
export { wavSteps } from '../formats/audio/write-wav.js';
export type { WavEncoding } from '../formats/audio/write-wav.js';
export { tagAt } from '../formats/bytes.js';
export { parseCoefficients } from '../formats/coefficients/parse-coefficients.js';
export { fileKind } from '../formats/file-kind.js';
export {
  checkFileSize,
  checkValueCount,
  MAX_TEXT_BYTES,
  MAX_WAV_BYTES,
} from '../formats/file-limits.js';
export { decodeProject } from '../formats/projects/decode-project.js';
export { MAX_PROJECT_LENGTH, parseProject, serializeProject } from '../formats/projects/project.js';
export { SampleFileError } from '../formats/sample-file-error.js';
export type {
  CellText,
  ImportOptions,
  Row,
  SampleColumn,
  SampleOptions,
  SampleTable,
  Steps,
} from '../formats/sample-types.js';
export { importTableSteps } from '../formats/tables/import-table.js';
export type { TableImport } from '../formats/tables/import-table.js';
export { previewFormat, previewRows } from '../formats/tables/preview-rows.js';
export type { PreviewFormat } from '../formats/tables/preview-rows.js';
export { isBadCellWarning } from '../formats/tables/table-builder.js';
export { tidyColumnSteps } from '../formats/tables/tidy-column.js';
export type { Tidying } from '../formats/tables/tidy-column.js';
export { firstSignalColumn } from '../formats/tables/time-column.js';
export { csvPieces } from '../formats/tables/write-csv.js';
export type { CsvColumn, CsvOptions } from '../formats/tables/write-csv.js';
export { indexLinesSteps } from '../formats/text/line-index.js';
export type { LineIndex } from '../formats/text/line-index.js';
export { isComment } from '../formats/text/split-cells.js';
export { createDecoder, detectEncoding } from '../formats/text/text-encoding.js';
export type { Sheet } from '../formats/workbooks/read-sheets.js';
export { openWorkbook, parseWorkbook, SHEET_FORMAT } from '../formats/workbooks/workbook.js';
