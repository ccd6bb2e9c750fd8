import { tagAt } from '../bytes.js';

/** What the header says about an audio file that is left to the browser to decode, such as MP3. */
export interface EncodedAudio {
  readonly format: string;
  /** In Hz. Absent when the header leaves it in doubt. */
  readonly sampleRate?: number | undefined;
  /** Samples in each channel, where the header counts them. */
  readonly length?: number | undefined;
  readonly channelCount?: number;
}

type Reader = (bytes: Uint8Array) => EncodedAudio | undefined;

const OPUS_RATE_HZ = 48_000;
const MPEG_1_RATES_HZ = [44_100, 48_000, 32_000];
const AAC_RATES_HZ = [96_000, 88_200, 64_000, 48_000, 44_100, 32_000];
const SEARCH_BYTES = 1 << 12;

const bigEndian = (bytes: Uint8Array, at: number, count: number): number =>
  bytes.subarray(at, at + count).reduce((value, byte) => value * 256 + byte, 0);

const indexOfTag = (bytes: Uint8Array, tag: string): number =>
  tagAt(bytes, 0, SEARCH_BYTES).indexOf(tag);

/** Reads the STREAMINFO block (RFC 9639, section 8.2). */
const flac: Reader = (bytes) => {
  if (tagAt(bytes, 0, 4) !== 'fLaC' || bytes[4] & 0x7f) return undefined;
  return {
    format: 'FLAC',
    sampleRate: bigEndian(bytes, 18, 3) >> 4,
    channelCount: ((bytes[20] >> 1) & 7) + 1,
    length: bigEndian(bytes, 21, 5) % 2 ** 36 || undefined,
  };
};

/** The first packet, after the page's table of segments, names the codec (RFC 3533). */
const ogg: Reader = (bytes) => {
  if (tagAt(bytes, 0, 5) !== 'OggS\0') return undefined;
  const packet = bytes.subarray(27 + bytes[26]);
  const codec = tagAt(packet, 0, 8);
  if (codec === 'OpusHead') return { format: 'Opus', sampleRate: OPUS_RATE_HZ };
  if (!codec.startsWith('\x01vorbis')) return flac(packet.subarray(9)) ?? { format: 'Ogg' };
  return {
    format: 'Ogg Vorbis',
    sampleRate: bigEndian(packet.subarray(12, 16).toReversed(), 0, 4),
  };
};

/**
 * Reads an MPEG frame header. Layer I is not accepted, as it looks like UTF-16's byte-order mark.
 */
const mpeg: Reader = ([sync, kind, rates]) => {
  if (sync !== 0xff || kind < 0xe0) return undefined;
  const [version, layer] = [(kind >> 3) & 3, 4 - ((kind >> 1) & 3)];
  // Below 32 kHz, AAC may decode to twice the rate that it states.
  if (layer === 4) return { format: 'AAC', sampleRate: AAC_RATES_HZ[(rates >> 2) & 15] };
  const sampleRate = MPEG_1_RATES_HZ[(rates >> 2) & 3] / [4, NaN, 2, 1][version];
  return layer > 1 && sampleRate ? { format: `MP${layer}`, sampleRate } : undefined;
};

/** The sample description lies in the `moov` box, which may follow the audio (ISO 14496-12). */
const mp4: Reader = (bytes) => {
  if (bytes[0] !== 0 || tagAt(bytes, 4, 4) !== 'ftyp') return undefined;
  let box = bytes;
  while (tagAt(box, 4, 4) !== 'moov' && bigEndian(box, 0, 4) >= 8) {
    box = box.subarray(bigEndian(box, 0, 4));
  }
  if (indexOfTag(box, 'dOps') >= 0) return { format: 'Opus', sampleRate: OPUS_RATE_HZ };
  const entry = indexOfTag(box, 'mp4a');
  const stated = entry < 0 ? 0 : bigEndian(box, entry + 28, 2);
  return { format: 'MP4', sampleRate: AAC_RATES_HZ.find((hz) => hz === stated) };
};

const matroska: Reader = (bytes) => {
  if (tagAt(bytes, 0, 4) !== '\x1a\x45\xdf\xa3') return undefined;
  return { format: 'WebM', sampleRate: indexOfTag(bytes, 'A_OPUS') < 0 ? undefined : OPUS_RATE_HZ };
};

/** The rate is an 80-bit float in the `COMM` chunk. */
const aiff: Reader = (bytes) => {
  if (tagAt(bytes, 0, 4) !== 'FORM' || tagAt(bytes, 8, 3) !== 'AIF') return undefined;
  const at = indexOfTag(bytes, 'COMM');
  const rate = bigEndian(bytes, at + 18, 4) * 2 ** (bigEndian(bytes, at + 16, 2) - 16_383 - 31);
  return { format: 'AIFF', sampleRate: at < 0 ? undefined : rate };
};

const READERS = [flac, ogg, mpeg, mp4, matroska, aiff];

const hasId3 = (bytes: Uint8Array): boolean => tagAt(bytes, 0, 3) === 'ID3' && bytes[3] < 5;

/**
 * Recognises FLAC, Ogg, MP3, AAC, MP4, WebM and AIFF. Undefined for anything else, WAV included.
 */
export function describeEncodedAudio(file: Uint8Array): EncodedAudio | undefined {
  let bytes = file;
  while (hasId3(bytes)) {
    // Skip the ID3 tag. Its size is stored with seven bits in each byte, and padding may follow it.
    let end = 10 + bytes.subarray(6, 10).reduce((size, byte) => size * 128 + byte, 0);
    while (bytes[end] === 0) end++;
    bytes = bytes.subarray(end);
  }
  const [found] = READERS.flatMap((read) => read(bytes) ?? []);
  return found ?? (hasId3(file) ? { format: 'MP3' } : undefined);
}
