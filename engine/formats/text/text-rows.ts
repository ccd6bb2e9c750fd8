import type { Row } from '../sample-types.js';
import { createSplitter, isComment, lineContent, type Splitter } from './split-cells.js';
import { lineBatches, type TextFile } from './text-lines.js';

/**
 * A quote that stays open for more lines is taken as a typo, and not as a cell with line breaks.
 */
export const MAX_LINES_IN_CELL = 20;
const MAY_HAVE_MARKUP = /[#%/`=[\]{]|^; /;

export interface RowBatch {
  readonly rows: readonly Row[];
  readonly comments: readonly Row[];
  readonly progress: number;
}

/** Index of the last line of the row that starts at `start`. */
function rowEnd(lines: readonly string[], start: number, splitter: Splitter): number {
  let text = lines[start];
  if (!text.includes('"') || !splitter.endsInQuote(text)) return start;
  const limit = Math.min(lines.length, start + MAX_LINES_IN_CELL);
  for (let end = start + 1; end < limit; end++) {
    // A line of numbers ends the search, so that two stray quotes cannot hide the samples between
    // them.
    if (/^[-+\d][-+\d\s.,;|eE"]*$/.test(lines[end])) break;
    text += `\n${lines[end]}`;
    if (lines[end].includes('"') && !splitter.endsInQuote(text)) return end;
  }
  return start;
}

/**
 * The file as batches of rows, without blank lines. Comments are listed separately, each as one
 * cell. Batches that end before `fromLine` are skipped without being split.
 */
export function* rowBatches(file: TextFile, delimiter: string, fromLine = 1): Generator<RowBatch> {
  const splitter = createSplitter(delimiter);
  let carriedLines: string[] = [];
  for (const batch of lineBatches(file)) {
    if (batch.firstLine + batch.lines.length + MAX_LINES_IN_CELL < fromLine) continue;
    const lines = carriedLines.concat(batch.lines);
    const firstLine = batch.firstLine - carriedLines.length;
    // The last lines wait for the next batch, in case a quoted cell runs on into it.
    const stop = batch.progress < 1 ? lines.length - MAX_LINES_IN_CELL : lines.length;
    const rows: Row[] = [];
    const comments: Row[] = [];
    let index = 0;
    for (; index < stop; index++) {
      const line = firstLine + index;
      let text = lines[index];
      if (text.trim() === '' && (delimiter !== '\t' || !text.includes('\t'))) continue;
      if (MAY_HAVE_MARKUP.test(text)) {
        if (isComment(text)) {
          comments.push({ line, cells: [text.trim()] });
          continue;
        }
        text = lineContent(text);
      }
      const end = rowEnd(lines, index, splitter);
      if (end > index) text = lines.slice(index, end + 1).join('\n');
      index = end;
      rows.push({ line, cells: splitter.split(text) });
    }
    carriedLines = lines.slice(index);
    yield { rows, comments, progress: batch.progress };
  }
}
