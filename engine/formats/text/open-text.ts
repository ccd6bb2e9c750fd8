import { viewBytes, type FileBytes } from '../bytes.js';
import { fileKind } from '../file-kind.js';
import { checkFileSize, MAX_TEXT_BYTES } from '../file-limits.js';
import { SampleFileError } from '../sample-file-error.js';
import type { SampleOptions } from '../sample-types.js';
import { isDelimiter } from './split-cells.js';
import { createDecoder, detectEncoding, refuseBinary } from './text-encoding.js';
import type { TextFile } from './text-lines.js';

function checkOptions(options: SampleOptions): void {
  const { delimiter, decimalMark, headerLine, firstDataLine, lastDataLine } = options;
  const refuse = (message: string): never => {
    throw new SampleFileError(message);
  };
  if (delimiter !== undefined && !isDelimiter(delimiter)) {
    refuse(
      'The delimiter must be one character other than a quote, sign or digit, or empty for one column.',
    );
  }
  if (decimalMark !== undefined && decimalMark !== '.' && decimalMark !== ',') {
    refuse('The decimal mark must be "." or ",".');
  }
  for (const [name, line] of Object.entries({ headerLine, firstDataLine, lastDataLine })) {
    if (!Number.isInteger(line ?? 1) || (line ?? 1) < 1) {
      refuse(`${name} must be a whole number; lines count from 1.`);
    }
  }
  if ((headerLine ?? 0) >= (firstDataLine ?? Infinity)) {
    refuse('The header line must come before the first data line.');
  }
}

/** Checks the options, and that the file is text of a size that can be read. */
export function openText(input: FileBytes, options: SampleOptions): TextFile {
  checkOptions(options);
  const bytes = viewBytes(input);
  checkFileSize(bytes.length, MAX_TEXT_BYTES);
  const kind = fileKind(bytes);
  if (kind) throw new SampleFileError(kind.advice);
  const { encoding } = createDecoder(options.encoding ?? detectEncoding(bytes));
  refuseBinary(bytes, encoding);
  return { bytes, encoding };
}
