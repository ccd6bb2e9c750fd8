import type { FileBytes } from '../bytes.js';
import { detectDelimiter } from '../text/detect-delimiter.js';
import type { LineIndex } from '../text/line-index.js';
import { openText } from '../text/open-text.js';
import { SampleFileError } from '../sample-file-error.js';
import type { Row, SampleOptions, TableFormat } from '../sample-types.js';
import { MAX_LINES_IN_CELL, rowBatches } from '../text/text-rows.js';
import { WarningList } from '../warning-list.js';

export type PreviewFormat = Pick<TableFormat, 'encoding' | 'delimiter'>;

export interface PreviewRange {
  readonly fromLine: number;
  readonly count: number;
  /** With an index, the lines before `fromLine` need not be read. */
  readonly index?: LineIndex | undefined;
}

/**
 * The encoding and the delimiter, even of text that is no valid table. Undefined if it is not text.
 */
export function previewFormat(bytes: FileBytes, options: SampleOptions): PreviewFormat | undefined {
  let format: PreviewFormat | undefined;
  try {
    const file = openText(bytes, options);
    format = { encoding: file.encoding, delimiter: options.delimiter ?? '' };
    const delimiter = options.delimiter ?? detectDelimiter(file, options, new WarningList());
    return { ...format, delimiter };
  } catch (error) {
    if (error instanceof SampleFileError) return format;
    throw error;
  }
}

/**
 * The cells of `count` rows from `fromLine` on, as the file has them; a comment is one cell.
 * It also works on text that cannot be imported, so that the user can see why.
 */
export function previewRows(
  bytes: FileBytes,
  { fromLine, count, index }: PreviewRange,
  options: SampleOptions = {},
): Row[] {
  const file = openText(bytes, options);
  const delimiter = options.delimiter ?? detectDelimiter(file, options, new WarningList());
  const start = index?.starts.findLast(({ line }) => line <= fromLine - MAX_LINES_IN_CELL);
  const skipped = (start?.line ?? 1) - 1;
  const rest = { ...file, bytes: file.bytes.subarray(start?.offset) };
  let found: Row[] = [];
  for (const { rows, comments } of rowBatches(rest, delimiter, fromLine - skipped)) {
    found = found.concat([...rows, ...comments].filter(({ line }) => line + skipped >= fromLine));
    if (found.length >= count) break;
  }
  return found
    .sort((left, right) => left.line - right.line)
    .slice(0, count)
    .map(({ line, cells }) => ({ line: line + skipped, cells }));
}
