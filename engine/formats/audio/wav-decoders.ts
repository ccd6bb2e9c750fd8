import type { Warning } from '../../design/design-error.js';
import { SampleFileError } from '../sample-file-error.js';
import type { WavChunks } from './wav-chunks.js';
import { WAV_A_LAW, WAV_FLOAT, WAV_MU_LAW, WAV_PCM, type WavFormat } from './wav-format.js';

/** The sample at a byte offset, with full scale at ±1. */
type SampleDecoder = (data: DataView, offset: number, littleEndian: boolean) => number;

// µ-law and A-law follow ITU-T G.711. A byte has a sign, a 3-bit segment and a 4-bit step.
function muLaw(data: DataView, offset: number): number {
  const bits = ~data.getUint8(offset);
  const magnitude = ((((bits & 15) << 3) + 132) << ((bits >> 4) & 7)) - 132;
  return (bits & 128 ? 0 - magnitude : magnitude) / 2 ** 15;
}

function aLaw(data: DataView, offset: number): number {
  const bits = data.getUint8(offset) ^ 0x55;
  const segment = (bits >> 4) & 7;
  const step = ((bits & 15) << 4) + 8;
  const magnitude = segment === 0 ? step : (step + 256) << (segment - 1);
  return (bits & 128 ? magnitude : -magnitude) / 2 ** 15;
}

function pcm24(data: DataView, offset: number, littleEndian: boolean): number {
  const high = data.getInt8(littleEndian ? offset + 2 : offset);
  const low = data.getUint16(littleEndian ? offset : offset + 1, littleEndian);
  return (high * 2 ** 16 + low) / 2 ** 23;
}

/**
 * The decoders by format code, and then by bytes per sample. Unused bits are the low ones, so a
 * sample with fewer valid bits decodes in the same way.
 */
const DECODERS: Record<number, Record<number, SampleDecoder | undefined>> = {
  [WAV_PCM]: {
    1: (data, offset) => (data.getUint8(offset) - 128) / 2 ** 7,
    2: (data, offset, littleEndian) => data.getInt16(offset, littleEndian) / 2 ** 15,
    3: pcm24,
    4: (data, offset, littleEndian) => data.getInt32(offset, littleEndian) / 2 ** 31,
  },
  [WAV_FLOAT]: {
    4: (data, offset, littleEndian) => data.getFloat32(offset, littleEndian),
    8: (data, offset, littleEndian) => data.getFloat64(offset, littleEndian),
  },
  [WAV_A_LAW]: { 1: aLaw },
  [WAV_MU_LAW]: { 1: muLaw },
};

/** Some recorders put 24 bits at the bottom of 32, which would otherwise read 48 dB too low. */
function isRightJustified({ data, littleEndian }: WavChunks): boolean {
  let usesLowByte = false;
  for (let offset = 0; offset + 4 <= data.byteLength; offset += 4) {
    const word = data.getInt32(offset, littleEndian);
    if (word < -(2 ** 23) || word >= 2 ** 24) return false;
    usesLowByte ||= (word & 255) !== 0;
  }
  return usesLowByte;
}

export function chooseDecoder(
  { code, sampleBytes, validBits }: WavFormat,
  chunks: WavChunks,
  warnings: Warning[],
): SampleDecoder {
  if (code === WAV_PCM && sampleBytes === 4 && validBits === 24 && isRightJustified(chunks)) {
    const message = 'The 24-bit samples lie in the low bytes of 32 bits, and were read that way.';
    warnings.push({ code: 'right-justified', message });
    return (data, offset, littleEndian) => (data.getInt32(offset, littleEndian) << 8) / 2 ** 31;
  }
  const decoder = DECODERS[code][sampleBytes];
  if (decoder) return decoder;
  throw new SampleFileError(
    `Samples of ${sampleBytes * 8} bits cannot be read in this WAV format. ` +
      'Convert the audio to PCM of 8 to 32 bits, or to float.',
  );
}
