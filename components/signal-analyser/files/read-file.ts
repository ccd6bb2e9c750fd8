import {
  checkFileSize,
  describeEncodedAudio,
  fileKind,
  MAX_TEXT_BYTES,
  MAX_WAV_BYTES,
  parseWavSteps,
} from '../../../engine/entries/files.js';
import { audioSteps, decodeAudio } from '../../../src/audio/decode-audio.js';
import { runTableTask } from '../../../src/files/run-table-task.js';
import type { ReadControl } from '../../../src/files/run-table-task.js';
import { runInSlices } from '../../../src/worker/run-in-slices.js';
import { tableFile } from './table-file.js';
import type { SignalFile } from './types.js';

export { SHEET_FORMAT } from '../../../engine/entries/files.js';
export { runTableTask };

const PIECE_BYTES = 2 ** 21;
const STEREO = ['Left', 'Right'];

/** Refuses an oversized file before reading more than its first bytes. */
export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  const start = new Uint8Array(await blob.slice(0, 16).arrayBuffer());
  checkFileSize(blob.size, fileKind(start)?.kind === 'wav' ? MAX_WAV_BYTES : MAX_TEXT_BYTES);
  // The file is copied in pieces, since copying a large one at once would hold up the page.
  const bytes = new Uint8Array(blob.size);
  for (let at = 0; at < blob.size; at += PIECE_BYTES) {
    bytes.set(new Uint8Array(await blob.slice(at, at + PIECE_BYTES).arrayBuffer()), at);
  }
  return bytes;
}

function audioFile(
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

/** Reads a file by its content, whatever its name says. */
export async function readFile(
  name: string,
  bytes: Uint8Array,
  control: ReadControl,
): Promise<SignalFile> {
  const kind = fileKind(bytes)?.kind;
  if (kind === 'wav') return audioFile(name, await runInSlices(parseWavSteps(bytes), control));
  if (kind === 'workbook')
    return tableFile(name, await runTableTask('workbook', bytes, {}, control), bytes);
  const header = describeEncodedAudio(bytes);
  if (header) {
    const steps = audioSteps(await decodeAudio(bytes, header), header);
    return audioFile(name, await runInSlices(steps, control));
  }
  const imported = await runTableTask('table', bytes, {}, control);
  return { ...tableFile(name, imported.table, bytes), imported };
}
