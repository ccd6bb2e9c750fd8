import type { Steps } from '../sample-types.js';
import type { TextFile } from './text-lines.js';

const LINES_APART = 1024;
const STEP_BYTES = 1 << 19;
const [LINE_FEED, RETURN] = [10, 13];

export interface LineStart {
  readonly line: number;
  readonly offset: number;
}

export interface LineIndex {
  readonly lineCount: number;
  /** The start of the first line and of every 1024th, in order. */
  readonly starts: readonly LineStart[];
}

/** Finds where lines start without decoding them, so that a preview can jump to any line. */
export function* indexLinesSteps({ bytes, encoding }: TextFile): Steps<LineIndex> {
  const width = encoding.startsWith('utf-16') ? 2 : 1;
  const low = encoding === 'utf-16be' ? 1 : 0;
  const unitAt = (offset: number): number =>
    width === 1 ? bytes[offset] : bytes[offset + low] + 256 * bytes[offset + 1 - low];
  const starts: LineStart[] = [{ line: 1, offset: 0 }];
  let line = 1;
  let lineOffset = 0;
  const scan = (start: number, end: number): void => {
    for (let offset = start; offset < end; offset += width) {
      if (bytes[offset + low] > RETURN) continue;
      const unit = unitAt(offset);
      if (unit === RETURN ? unitAt(offset + width) === LINE_FEED : unit !== LINE_FEED) continue;
      lineOffset = offset + width;
      if (++line % LINES_APART === 0) starts.push({ line, offset: lineOffset });
    }
  };
  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    scan(start, Math.min(start + STEP_BYTES, bytes.length));
    yield start / bytes.length;
  }
  return { lineCount: lineOffset < bytes.length ? line : line - 1, starts };
}
