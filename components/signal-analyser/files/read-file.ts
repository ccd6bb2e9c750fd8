import { describeEncodedAudio } from '../../../engine/formats/encoded-audio.js';
import { fileKind } from '../../../engine/formats/file-kind.js';
import {
  checkFileSize,
  MAX_TEXT_BYTES,
  MAX_WAV_BYTES,
} from '../../../engine/formats/file-limits.js';
import type { TableImport } from '../../../engine/formats/import-table.js';
import { parseWavSteps } from '../../../engine/formats/parse-wav.js';
import type { ImportOptions, SampleTable } from '../../../engine/formats/sample-types.js';
import { audioSteps, decodeAudio } from '../../../src/audio/decode-audio.js';
import { runTableTask } from '../../../src/files/run-table-task.js';
import type { Reading } from './types.js';
import type { SignalFile } from './types.js';

const PIECE_BYTES = 2 ** 21;
const STEREO = ['Left', 'Right'];

/** Refuses an oversized file before reading more than its first bytes. */
export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  const start = new Uint8Array(await blob.slice(0, 16).arrayBuffer());
  checkFileSize(blob.size, fileKind(start)?.kind === 'wav' ? MAX_WAV_BYTES : MAX_TEXT_BYTES);
  // In pieces, since copying a whole large file would hold up the page.
  const bytes = new Uint8Array(blob.size);
  for (let at = 0; at < blob.size; at += PIECE_BYTES) {
    bytes.set(new Uint8Array(await blob.slice(at, at + PIECE_BYTES).arrayBuffer()), at);
  }
  return bytes;
}

export function tableFile(name: string, table: SampleTable, bytes?: Uint8Array): SignalFile {
  const { columns, timeColumn, sampleRate, warnings } = table;
  const signals = columns.filter((_, index) => index !== timeColumn || columns.length === 1);
  return { name, slot: 'data', columns: signals, sampleRate, warnings, bytes };
}

export function audioFile(
  name: string,
  audio: Pick<SignalFile, 'sampleRate' | 'warnings'> & { channels: readonly Float64Array[] },
): SignalFile {
  const { channels, sampleRate, warnings } = audio;
  const columns = channels.map((re, index) => ({
    name: channels.length === 2 ? STEREO[index] : `Channel ${index + 1}`,
    re,
  }));
  return { name, slot: 'audio', columns, sampleRate, warnings };
}

/** Whether the import view could make something of it. */
export function mayBeTable(bytes: Uint8Array): boolean {
  const kind = fileKind(bytes)?.kind;
  return kind ? kind === 'workbook' : bytes.length > 0 && !describeEncodedAudio(bytes);
}

/** Each file's last reading, so that the import view opens on a large one at once. */
const lastRead = new WeakMap<Uint8Array, { key: string; result: TableImport }>();

export async function readTable(
  bytes: Uint8Array,
  options: ImportOptions,
  reading: Reading,
): Promise<TableImport> {
  const key = JSON.stringify(options);
  const last = lastRead.get(bytes);
  const result =
    last?.key === key ? last.result : await runTableTask('table', bytes, options, reading);
  lastRead.set(bytes, { key, result });
  return result;
}

/** Reads a file by its content, whatever its name says. */
export async function readFile(
  name: string,
  bytes: Uint8Array,
  reading: Reading,
): Promise<SignalFile> {
  const kind = fileKind(bytes)?.kind;
  if (kind === 'wav') return audioFile(name, await reading.run(parseWavSteps(bytes)));
  if (kind === 'workbook')
    return tableFile(name, await runTableTask('workbook', bytes, {}, reading), bytes);
  const header = describeEncodedAudio(bytes);
  if (!header) return tableFile(name, (await readTable(bytes, {}, reading)).table, bytes);
  return audioFile(name, await reading.run(audioSteps(await decodeAudio(bytes, header), header)));
}
