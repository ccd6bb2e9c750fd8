import { SampleFileError } from '../sample-file-error.js';
import { MAX_COLUMNS } from '../file-limits.js';
import type { WavChunks } from './wav-chunks.js';

export const WAV_PCM = 1;
export const WAV_FLOAT = 3;
export const WAV_A_LAW = 6;
export const WAV_MU_LAW = 7;
const WAV_EXTENSIBLE = 0xfffe;

export interface WavFormat {
  readonly code: number;
  readonly channelCount: number;
  readonly sampleRate: number;
  /** Bytes that hold one sample. */
  readonly sampleBytes: number;
  /** How many bits of those bytes are used. */
  readonly validBits: number;
}

function refuse(fault: string): never {
  throw new SampleFileError(`The WAV header is damaged: ${fault}.`);
}

/**
 * The format code of WAVE_FORMAT_EXTENSIBLE, which is the first field of a GUID. Writers of
 * big-endian files differ in which half of that field they put it.
 */
function extensibleCode(format: DataView, littleEndian: boolean): number {
  if (format.byteLength < 40) refuse('its extensible part is cut short');
  return format.getUint16(24, littleEndian) || format.getUint16(26, littleEndian);
}

export function readWavFormat({ format, littleEndian }: WavChunks): WavFormat {
  if (format.byteLength < 16) refuse('it is cut short');
  const word = (offset: number): number => format.getUint16(offset, littleEndian);
  const extensible = word(0) === WAV_EXTENSIBLE;
  const code = extensible ? extensibleCode(format, littleEndian) : word(0);
  if (![WAV_PCM, WAV_FLOAT, WAV_A_LAW, WAV_MU_LAW].includes(code)) {
    throw new SampleFileError(
      `The audio is compressed (WAV format 0x${code.toString(16)}). Convert it to PCM or float.`,
    );
  }
  const [channelCount, frameBytes, bits] = [word(2), word(12), word(14)];
  const sampleRate = format.getUint32(4, littleEndian);
  if (channelCount < 1 || channelCount > MAX_COLUMNS) refuse(`it states ${channelCount} channels`);
  if (sampleRate === 0) refuse('it states a sample rate of 0');
  const sampleBytes = frameBytes / channelCount;
  if (!Number.isInteger(sampleBytes) || bits === 0 || bits > sampleBytes * 8) {
    refuse(`${channelCount} × ${bits} bits do not make a frame of ${frameBytes} bytes`);
  }
  // Only 24 bits in 32 is a known padding; any other spare byte means one of the fields is wrong.
  if (!extensible && sampleBytes > Math.ceil(bits / 8) && !(sampleBytes === 4 && bits > 16)) {
    refuse(`${channelCount} × ${bits} bits do not fill a frame of ${frameBytes} bytes`);
  }
  const validBits = (extensible && word(18)) || bits;
  return { code, channelCount, sampleRate, sampleBytes, validBits };
}
