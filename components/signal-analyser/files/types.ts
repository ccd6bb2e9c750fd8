import type { SampleColumn, TableImport } from '../../../engine/entries/files.js';
import type { Samples } from '../../../engine/entries/numbers.js';
import type { FileSlot } from '../../../engine/entries/signals.js';

export interface FileWarning {
  /** Of a text file, counted from 1. */
  readonly line?: number;
  readonly message: string;
}

/** What a reader makes of a file. */
export interface SignalFile {
  readonly name: string;
  readonly slot: FileSlot;
  /** The columns or channels that can be played; a time column is not among them. */
  readonly columns: readonly SampleColumn[];
  readonly sampleRate?: number | undefined;
  readonly warnings: readonly FileWarning[];
  /** The file itself, so that it can be read again in another way. */
  readonly bytes?: Uint8Array | undefined;
  /** The table as it was read, so that the import view need not read a large file again. */
  readonly imported?: TableImport;
  /** What the import view did to the samples. */
  readonly edits?: string;
}

export interface LoadedFile extends SignalFile {
  /** Index into `columns`. */
  readonly column: number;
  readonly samples: Samples;
  /** Samples that are not numbers. Nothing is filtered while there are any. */
  readonly invalidCount: number;
  /** What the user chose to do with them. */
  readonly mended?: string | undefined;
}

export type LoadedFiles = Readonly<Partial<Record<FileSlot, LoadedFile>>>;

export interface SignalLoadDetail {
  readonly name: string;
  /** The names of the columns or channels, and of the one that is played. */
  readonly columns: readonly string[];
  readonly column: string;
  readonly length: number;
  /** In Hz, if the file gives it. */
  readonly sampleRate: number | undefined;
  readonly warnings: readonly FileWarning[];
  /** Samples that are not numbers. There is no output until they are mended. */
  readonly invalidCount: number;
}

export interface SignalErrorDetail {
  readonly name: string;
  readonly message: string;
  readonly line: number | undefined;
}
