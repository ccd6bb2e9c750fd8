import { MAX_LINE_CHARACTERS } from '../file-limits.js';
import { SampleFileError } from '../sample-file-error.js';
import { createDecoder, withoutPadding } from './text-encoding.js';

const CHUNK_BYTES = 1 << 17;

export interface TextFile {
  readonly bytes: Uint8Array;
  readonly encoding: string;
}

export interface LineBatch {
  readonly firstLine: number;
  readonly lines: readonly string[];
  /** Fraction of the file decoded so far. */
  readonly progress: number;
}

/** Decodes a chunk at a time, so that the whole file never exists as a string. */
export function* lineBatches({ bytes, encoding }: TextFile): Generator<LineBatch> {
  const decoder = createDecoder(encoding);
  let firstLine = 1;
  let unfinished = '';
  let afterReturn = false;
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    const end = Math.min(offset + CHUNK_BYTES, bytes.length);
    const stream = end < bytes.length;
    const text = decoder.decode(bytes.subarray(offset, end), { stream });
    const fresh = afterReturn && text.startsWith('\n') ? text.slice(1) : text;
    afterReturn = text.endsWith('\r');
    const lines = fresh.split(fresh.includes('\r') ? /\r\n?|\n/ : '\n');
    lines[0] = unfinished + lines[0];
    if (lines[0].length > MAX_LINE_CHARACTERS) {
      throw new SampleFileError(
        `it is longer than the limit of ${MAX_LINE_CHARACTERS / 1e6} million characters. ` +
          'Save one sample a line.',
        firstLine,
      );
    }
    unfinished = lines.pop() ?? '';
    const lastLine = stream ? '' : withoutPadding(unfinished);
    if (lastLine !== '') lines.push(lastLine);
    yield { firstLine, lines, progress: end / bytes.length };
    firstLine += lines.length;
  }
}
