import { MAX_RECORDING_LENGTH } from '../../../engine/design/analyser.js';
import type { FileSlot } from '../../../engine/design/analyser.js';
import {
  countInvalidSteps,
  interpolateInvalid,
  removeInvalid,
} from '../../../engine/signals/mend-samples.js';
import { mendSteps } from '../../../src/files/mend-steps.js';
import type { Reading } from './types.js';
import { fetchBytes } from '../../shared/fetch-bytes.js';
import { counted } from '../labels.js';
import type { Slicer } from '../run/slicer.js';
import type { LoadedFile, LoadedFiles, SignalErrorDetail, SignalFile } from './types.js';

export interface ShelfListener {
  changed(): void;
  /** `isChosen` is false for the file that `src` names. */
  loaded(file: LoadedFile, isChosen: boolean): void;
  failed(failure: SignalErrorDetail): void;
}

export interface Failure extends SignalErrorDetail {
  /** Present when the file arrived and may be a table, but could not be read. */
  readonly bytes?: Uint8Array | undefined;
}

function nameOfUrl(url: string): string {
  if (/^(data|blob):/.test(url)) return 'Data';
  return url.replace(/[?#].*/, '').replace(/.*\/(?=.)/, '');
}

/** By name, or else by number from 1. */
function findColumn({ columns }: SignalFile, wanted: string | undefined): number {
  if (!wanted) return 0;
  const named = columns.findIndex(({ name }) => name === wanted);
  const index = named >= 0 ? named : Number(wanted) - 1;
  if (columns[index]) return index;
  const names = columns.map(({ name }) => `“${name}”`).join(', ');
  throw new Error(`It has no column “${wanted}”. Choose from ${names}.`);
}

/** The loaded files: one of data and one of audio. A load that fails leaves them as they are. */
export class FileShelf {
  files: LoadedFiles = {};
  /** The slot that was filled last. */
  latest?: FileSlot | undefined;
  failure?: Failure | undefined;
  loading?:
    { readonly name: string; readonly abort: AbortController; fraction?: number } | undefined;

  constructor(
    private readonly slicer: Slicer,
    private readonly listener: ShelfListener,
  ) {}

  /** Resolves to whether the file was loaded. */
  open(source: Blob | string, column?: string): Promise<boolean> {
    const isUrl = typeof source === 'string';
    const name = isUrl ? nameOfUrl(source) : ((source as File).name ?? 'Data');
    let bytes: Uint8Array | undefined;
    const work = async (reading: Reading): Promise<LoadedFile> => {
      const reader = import('./read-file.js');
      const given = await (isUrl
        ? fetchBytes(source, reading.signal)
        : (await reader).bytesOf(source));
      const { mayBeTable, readFile } = await reader;
      if (mayBeTable(given)) bytes = given;
      const file = await readFile(name, given, reading);
      return withColumn(file, findColumn(file, column), reading);
    };
    return this.attempt(name, work, !isUrl, () => bytes);
  }

  /** Takes a file that is already read, or changes to another of its columns. */
  take(file: SignalFile, column = 0): Promise<boolean> {
    return this.attempt(file.name, (reading) => withColumn(file, column, reading), true);
  }

  async mend(file: LoadedFile, how: 'remove' | 'interpolate'): Promise<void> {
    const steps = mendSteps(file.samples, how === 'remove' ? removeInvalid : interpolateInvalid);
    const samples = await this.slicer.run('Mending…', steps);
    if (this.files[file.slot] !== file) return;
    const mended = `${counted(file.invalidCount, 'bad sample')} ${how === 'remove' ? 'left out' : 'interpolated'}`;
    this.files = { ...this.files, [file.slot]: { ...file, samples, invalidCount: 0, mended } };
    this.listener.changed();
  }

  close(slot: FileSlot): void {
    const others = Object.values(this.files).filter((file) => file.slot !== slot);
    this.files = Object.fromEntries(others.map((file) => [file.slot, file]));
    this.latest = others[0]?.slot;
    this.listener.changed();
  }

  /** Drops the load under way, and the message of the last one that failed. */
  cancel(): void {
    this.loading?.abort.abort();
    this.loading = this.failure = undefined;
    this.listener.changed();
  }

  private async attempt(
    name: string,
    work: (reading: Reading) => Promise<LoadedFile>,
    isChosen: boolean,
    bytes?: () => Uint8Array | undefined,
  ): Promise<boolean> {
    this.cancel();
    const abort = new AbortController();
    const loading: this['loading'] = (this.loading = { name, abort });
    const outcome = await work({
      signal: abort.signal,
      run: (steps) => this.slicer.run(`Reading ${name}…`, steps, abort.signal),
      onProgress: (fraction) => {
        loading.fraction = fraction;
        this.listener.changed();
      },
    }).then(
      (file) => ({ file }),
      (error: unknown) => ({ error: Object(error) as { message?: string; line?: number } }),
    );
    if (abort.signal.aborted) return false;
    this.loading = undefined;
    this.listener.changed();
    if ('error' in outcome) {
      const { message = 'It could not be read.', line } = outcome.error;
      this.failure = { name, message, line, bytes: bytes?.() };
      this.listener.failed({ name, message, line });
      return false;
    }
    this.files = { ...this.files, [outcome.file.slot]: outcome.file };
    this.latest = outcome.file.slot;
    this.listener.loaded(outcome.file, isChosen);
    return true;
  }
}

async function withColumn(file: SignalFile, column: number, { run }: Reading): Promise<LoadedFile> {
  const { re, im } = file.columns[column];
  if (re.length > MAX_RECORDING_LENGTH) {
    throw new Error(
      `It has ${counted(re.length, 'sample')} and the limit is ${MAX_RECORDING_LENGTH / 1e6} million. Split it.`,
    );
  }
  const samples = im ? { re, im } : { re };
  const invalidCount = await run(countInvalidSteps(samples));
  return { ...file, column, samples, invalidCount, mended: undefined };
}
