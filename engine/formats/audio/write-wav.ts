import { clamp } from '../../math/clamp.js';
import { checkValueCount, MAX_COLUMNS } from '../file-limits.js';
import { SampleFileError } from '../sample-file-error.js';
import { encodeUtf8 } from '../text/text-encoding.js';
import { WAV_FLOAT, WAV_PCM } from './wav-format.js';

export type WavEncoding = 'float32' | 'pcm16' | 'pcm24';

export interface WrittenWav {
  readonly bytes: Uint8Array;
  /** Samples beyond ±1 that PCM had to limit. Tell the user when there are any. */
  readonly clippedCount: number;
  /** WAV stores whole hertz, so this may differ from the rate asked for. */
  readonly sampleRate: number;
}

const FRAMES_PER_STEP = 1 << 15;
const SAMPLE_BYTES: Record<WavEncoding, number> = { float32: 4, pcm16: 2, pcm24: 3 };

const littleEndian = (value: number, byteCount: number): number[] =>
  Array.from({ length: byteCount }, (_, byte) => (value >>> (8 * byte)) & 255);
const chunkHeader = (tag: string, length: number): number[] => [
  ...encodeUtf8(tag),
  ...littleEndian(length, 4),
];

function header(
  encoding: WavEncoding,
  sampleRate: number,
  channelCount: number,
  frameCount: number,
): number[] {
  const isFloat = encoding === 'float32';
  const frameBytes = channelCount * SAMPLE_BYTES[encoding];
  if (!(sampleRate >= 1 && sampleRate * frameBytes < 2 ** 32)) {
    throw new SampleFileError(`WAV cannot store a rate of ${sampleRate} Hz. Save as CSV.`);
  }
  const dataBytes = frameCount * frameBytes;
  const body = [
    ...encodeUtf8('WAVE'),
    ...chunkHeader('fmt ', isFloat ? 18 : 16),
    ...littleEndian(isFloat ? WAV_FLOAT : WAV_PCM, 2),
    ...littleEndian(channelCount, 2),
    ...littleEndian(sampleRate, 4),
    ...littleEndian(sampleRate * frameBytes, 4),
    ...littleEndian(frameBytes, 2),
    ...littleEndian(SAMPLE_BYTES[encoding] * 8, 2),
    // Formats other than PCM need an extension length and a frame count.
    ...(isFloat ? [0, 0, ...chunkHeader('fact', 4), ...littleEndian(frameCount, 4)] : []),
    ...chunkHeader('data', dataBytes),
  ];
  return [...chunkHeader('RIFF', body.length + dataBytes + (dataBytes % 2)), ...body];
}

interface Audio {
  readonly sampleRate: number;
  readonly channels: readonly ArrayLike<number>[];
}

/**
 * Writes channels whose full scale is ±1. Float keeps values beyond it; PCM clips them. It yields
 * the fraction done, so that a host can pause.
 */
export function* wavSteps(audio: Audio, encoding: WavEncoding): Generator<number, WrittenWav> {
  const { channels } = audio;
  const frameCount = channels[0]?.length ?? 0;
  const uneven = channels.some(({ length }) => length !== frameCount);
  if (frameCount === 0 || uneven || channels.length > MAX_COLUMNS) {
    throw new SampleFileError(`Give 1 to ${MAX_COLUMNS} channels of equal length, with samples.`);
  }
  checkValueCount(frameCount * channels.length);
  const sampleRate = Math.round(audio.sampleRate);
  const start = header(encoding, sampleRate, channels.length, frameCount);
  const sampleBytes = SAMPLE_BYTES[encoding];
  const dataBytes = frameCount * channels.length * sampleBytes;
  const bytes = new Uint8Array(start.length + dataBytes + (dataBytes % 2));
  bytes.set(start);
  const data = new DataView(bytes.buffer, start.length);
  const fullScale = 2 ** (8 * sampleBytes - 1);
  let clippedCount = 0;
  const write = (channel: number, first: number, end: number): void => {
    const samples = channels[channel];
    for (let frame = first; frame < end; frame++) {
      const value = samples[frame];
      if (!Number.isFinite(Math.fround(value))) {
        throw new SampleFileError(
          `Sample ${frame + 1} of channel ${channel + 1} is ${value}, which WAV cannot hold. ` +
            'Remove invalid rows, check that the filter is stable, or save as CSV.',
        );
      }
      const offset = (frame * channels.length + channel) * sampleBytes;
      if (encoding === 'float32') {
        data.setFloat32(offset, value, true);
        continue;
      }
      if (Math.abs(value) > 1) clippedCount++;
      const level = clamp(Math.round(value * fullScale), -fullScale, fullScale - 1);
      for (let byte = 0; byte < sampleBytes; byte++)
        data.setUint8(offset + byte, level >> (8 * byte));
    }
  };
  for (let channel = 0; channel < channels.length; channel++) {
    for (let first = 0; first < frameCount; first += FRAMES_PER_STEP) {
      write(channel, first, Math.min(first + FRAMES_PER_STEP, frameCount));
      yield (channel + first / frameCount) / channels.length;
    }
  }
  return { bytes, clippedCount, sampleRate };
}
