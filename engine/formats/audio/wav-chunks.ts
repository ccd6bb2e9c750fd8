import type { Warning } from '../../design/design-error.js';
import { tagAt } from '../bytes.js';
import { fileKind } from '../file-kind.js';
import { SampleFileError } from '../sample-file-error.js';

const CHUNK_HEADER_BYTES = 8;
/** What programs write for the data length when they cannot go back to fill it in. */
const PLACEHOLDER_LENGTHS = new Set([0xffffffff, 0x7fffffff, 0x7ffff000, 0x7fff0000, 0x80000000]);

export interface WavChunks {
  readonly littleEndian: boolean;
  readonly format: DataView;
  readonly data: DataView;
}

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/**
 * Steps through the chunks of a RIFF, RIFX or RF64 file. It ignores the length in the file's own
 * header, which is often wrong.
 */
class ChunkWalker {
  readonly littleEndian: boolean;
  private readonly view: DataView;
  /** The data length of an RF64 file. */
  longDataLength?: number;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly warnings: Warning[],
  ) {
    this.view = viewOf(bytes);
    this.littleEndian = tagAt(bytes, 0, 4) !== 'RIFX';
  }

  lengthAt(offset: number): number {
    return this.view.getUint32(offset + 4, this.littleEndian);
  }

  /** Where the next chunk starts. An odd length takes a pad byte, which some programs omit. */
  after(start: number, length: number): number {
    const end = start + length;
    return length % 2 === 0 || this.isChunk(end) ? end : end + 1;
  }

  /**
   * The length of the audio in the `data` chunk at `offset`. It warns if the stated one is wrong.
   */
  dataLength(offset: number): number {
    const start = offset + CHUNK_HEADER_BYTES;
    const available = this.bytes.length - start;
    const stated = this.lengthAt(offset);
    const length = stated === 0xffffffff ? (this.longDataLength ?? stated) : stated;
    if (length === 0 ? !this.isChunk(start) : PLACEHOLDER_LENGTHS.has(length)) {
      const message = 'The header gives no length, so the audio was read to the end of the file.';
      this.warnings.push({ code: 'unknown-length', message });
      return available;
    }
    if (length > available) {
      const message = `The file is cut short: it has ${available} of its ${length} bytes of audio.`;
      this.warnings.push({ code: 'truncated', message });
      return available;
    }
    const next = this.after(start, length);
    const rest = this.bytes.length - next;
    const isTag = /^(?:ID3|TAG|data|LIST)/.test(tagAt(this.bytes, next, 4));
    if (rest >= CHUNK_HEADER_BYTES && !isTag && !this.isChunk(next)) {
      const message = `${rest} bytes after the stated end of the audio were left out. The recording may not have been closed properly.`;
      this.warnings.push({ code: 'trailing-bytes', message });
    }
    return length;
  }

  private isChunk(offset: number): boolean {
    const room = this.bytes.length - offset - CHUNK_HEADER_BYTES;
    if (room < 0 || !/^\w[\w ]{3}$/.test(tagAt(this.bytes, offset, 4))) return false;
    return this.lengthAt(offset) <= room || tagAt(this.bytes, offset, 4) === 'data';
  }
}

export function findWavChunks(bytes: Uint8Array, warnings: Warning[]): WavChunks {
  if (fileKind(bytes)?.kind !== 'wav' || tagAt(bytes, 8, 4) !== 'WAVE') {
    throw new SampleFileError('This is not a WAV file. Convert the audio to PCM or float WAV.');
  }
  const walker = new ChunkWalker(bytes, warnings);
  let format: DataView | undefined;
  let data: DataView | undefined;
  for (let offset = 12; offset + CHUNK_HEADER_BYTES <= bytes.length;) {
    const tag = tagAt(bytes, offset, 4);
    if (!/^[ -~]{4}$/.test(tag)) break;
    const start = offset + CHUNK_HEADER_BYTES;
    const isAudio = tag === 'data' && !data;
    const length = isAudio ? walker.dataLength(offset) : walker.lengthAt(offset);
    const body = (): DataView => viewOf(bytes.subarray(start, start + length));
    if (isAudio) data = body();
    else if (tag === 'fmt ') format ??= body();
    else if (tag === 'ds64' && body().byteLength >= 16) {
      walker.longDataLength = Number(body().getBigUint64(8, true));
    } else if (tag === 'data') {
      const message = 'The file has a second block of audio, which was left out.';
      warnings.push({ code: 'trailing-bytes', message });
      break;
    }
    offset = walker.after(start, length);
  }
  if (format && data) return { littleEndian: walker.littleEndian, format, data };
  throw new SampleFileError(
    `The WAV file is damaged or cut short: it has no "${format ? 'data' : 'fmt'}" chunk.`,
  );
}
