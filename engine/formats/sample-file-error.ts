/** A data or audio file that cannot be read or written. The message gives the cause and the fix. */
export class SampleFileError extends Error {
  override readonly name = 'SampleFileError';

  /** @param line The line of a text file that has the error, counted from 1. */
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(line === undefined ? message : `Line ${line}: ${message}`);
  }
}
