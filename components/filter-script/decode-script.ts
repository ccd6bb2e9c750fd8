import { MAX_SCRIPT_LENGTH } from '../../engine/entries/design.js';
import { createDecoder, detectEncoding } from '../../engine/entries/files.js';

/** A character takes at most three bytes. One more byte than this proves a file too long. */
export const MAX_SCRIPT_BYTES = 3 * MAX_SCRIPT_LENGTH + 3;

/** The text of a script file, in Unicode or the Western code page. A refusal names the file. */
export function decodeScript(bytes: Uint8Array, name: string): string {
  const start = bytes.subarray(0, MAX_SCRIPT_BYTES + 1);
  const text = createDecoder(detectEncoding(start)).decode(start);
  if (text.includes('\0')) throw new Error(`“${name}” is not text. Choose a script file.`);
  if (text.trim() === '') throw new Error(`“${name}” is empty. Choose a script file.`);
  if (text.length <= MAX_SCRIPT_LENGTH) return text;
  throw new Error(
    `“${name}” is too long for a script, which has at most ${MAX_SCRIPT_LENGTH} characters.`,
  );
}
