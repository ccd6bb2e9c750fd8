import type { ReactiveControllerHost } from 'lit';
import {
  countInvalidSteps,
  interpolateInvalid,
  MAX_RECORDING_LENGTH,
  removeInvalid,
} from '../../../engine/entries/signals.js';
import type { FileSlot } from '../../../engine/entries/signals.js';
import { mendSteps } from '../../../src/files/mend-steps.js';
import { runInSlices } from '../../../src/worker/run-in-slices.js';
import { BackgroundTask } from '../../shared/scheduling/background-task.js';
import type { Work, WorkContext } from '../../shared/scheduling/background-task.js';
import { fetchBytes } from '../../shared/files/fetch-bytes.js';
import { formatCount } from '../labels.js';
import type { TaskList } from '../run/task-list.js';
import { loadReaders } from './load-readers.js';
import type { LoadedFile, LoadedFiles, SignalErrorDetail, SignalFile } from './types.js';

export interface FileLoaderListener {
  /** `isChosen` is false for the file that `src` names. */
  loaded(file: LoadedFile, isChosen: boolean): void;
  failed(failure: SignalErrorDetail): void;
}

export interface LoadFailure extends SignalErrorDetail {
  /** Present when the file arrived and may be a table, but could not be read. */
  readonly bytes?: Uint8Array | undefined;
}

function nameOfUrl(url: string): string {
  if (/^(data|blob):/.test(url)) return 'Data';
  return url.replace(/[?#].*/, '').replace(/.*\/(?=.)/, '');
}

/** Finds a column by its name, or else by its number from 1. */
function findColumn({ columns }: SignalFile, wanted: string | undefined): number {
  if (!wanted) return 0;
  const named = columns.findIndex(({ name }) => name === wanted);
  const index = named >= 0 ? named : Number(wanted) - 1;
  if (columns[index]) return index;
  const names = columns.map(({ name }) => `“${name}”`).join(', ');
  throw new Error(`It has no column “${wanted}”. Choose from ${names}.`);
}

/** Loads and keeps one data file and one audio file. A load that fails leaves them as they are. */
export class FileLoader {
  files: LoadedFiles = {};
  /** The slot that was filled last. */
  latest?: FileSlot | undefined;
  failure?: LoadFailure | undefined;
  loading?: { readonly name: string } | undefined;
  private readonly task: BackgroundTask<LoadedFile>;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly tasks: Pick<TaskList, 'run'>,
    private readonly listener: FileLoaderListener,
  ) {
    this.task = new BackgroundTask(host, { onDisconnect: 'continue' });
  }

  /** How much of `loading` has been read, once that takes long enough to show. */
  get fraction(): number | undefined {
    return this.task.fraction;
  }

  /** Resolves to whether the file was loaded. */
  open(source: Blob | string, column?: string): Promise<boolean> {
    const isUrl = typeof source === 'string';
    const name = isUrl ? nameOfUrl(source) : ((source as File).name ?? 'Data');
    let bytes: Uint8Array | undefined;
    const work = async (context: WorkContext): Promise<LoadedFile> => {
      const [{ mayBeTable, readFile }, given] = await Promise.all([
        loadReaders(),
        isUrl
          ? fetchBytes(source, context.signal)
          : loadReaders().then(({ bytesOf }) => bytesOf(source)),
      ]);
      if (mayBeTable(given)) bytes = given;
      const file = await readFile(name, given, context);
      return withColumn(file, findColumn(file, column), context);
    };
    return this.attempt(name, work, !isUrl, () => bytes);
  }

  /** Takes a file that is already read, or changes to another of its columns. */
  take(file: SignalFile, column = 0): Promise<boolean> {
    return this.attempt(file.name, (context) => withColumn(file, column, context), true);
  }

  async mend(file: LoadedFile, how: 'remove' | 'interpolate'): Promise<void> {
    const steps = mendSteps(file.samples, how === 'remove' ? removeInvalid : interpolateInvalid);
    const samples = await this.tasks.run('Mending…', steps);
    if (this.files[file.slot] !== file) return;
    const mended = `${formatCount(file.invalidCount, 'bad sample')} ${how === 'remove' ? 'left out' : 'interpolated'}`;
    this.files = { ...this.files, [file.slot]: { ...file, samples, invalidCount: 0, mended } };
    this.host.requestUpdate();
  }

  close(slot: FileSlot): void {
    const others = Object.values(this.files).filter((file) => file.slot !== slot);
    this.files = Object.fromEntries(others.map((file) => [file.slot, file]));
    this.latest = others[0]?.slot;
    this.host.requestUpdate();
  }

  /** Drops the load under way, and the message of the last one that failed. */
  cancel(): void {
    this.task.cancel();
    this.loading = this.failure = undefined;
    this.host.requestUpdate();
  }

  private async attempt(
    name: string,
    work: Work<LoadedFile>,
    isChosen: boolean,
    bytes?: () => Uint8Array | undefined,
  ): Promise<boolean> {
    this.failure = undefined;
    const loading = (this.loading = { name });
    const state = await this.task.run(work);
    if (!state || this.loading !== loading) return false;
    // This also empties the task, which would otherwise hold the samples after the file is closed.
    this.cancel();
    const { result: file, error } = state;
    if (!file) {
      const { message = 'It could not be read.', line }: Partial<SignalErrorDetail> = error ?? {};
      this.failure = { name, message, line, bytes: bytes?.() };
      this.listener.failed({ name, message, line });
      return false;
    }
    this.files = { ...this.files, [file.slot]: file };
    this.latest = file.slot;
    this.listener.loaded(file, isChosen);
    return true;
  }
}

async function withColumn(
  file: SignalFile,
  column: number,
  context: WorkContext,
): Promise<LoadedFile> {
  const { re, im } = file.columns[column];
  if (re.length > MAX_RECORDING_LENGTH) {
    throw new Error(
      `It has ${formatCount(re.length, 'sample')} and the limit is ${MAX_RECORDING_LENGTH / 1e6} million. Split it.`,
    );
  }
  const samples = im ? { re, im } : { re };
  const invalidCount = await runInSlices(countInvalidSteps(samples), context);
  return { ...file, column, samples, invalidCount, mended: undefined };
}
