import { SampleFileError } from './sample-file-error.js';

export type FileBytes = Uint8Array | ArrayBuffer;

/**
 * The bytes of a file, which must not be empty. It avoids `instanceof`, which fails for an array
 * that was made in another iframe.
 */
export function viewBytes(input: FileBytes): Uint8Array {
  if (typeof input?.byteLength !== 'number') {
    throw new SampleFileError(
      'Pass the bytes of the file as a Uint8Array or an ArrayBuffer. ' +
        'For a string, use new TextEncoder().encode(text).',
    );
  }
  if (input.byteLength === 0) throw new SampleFileError('The file is empty.');
  return ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
}

/** Reads bytes as text, one character for each, to compare with a signature or a chunk's tag. */
export function tagAt(bytes: Uint8Array, offset: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + length));
}
