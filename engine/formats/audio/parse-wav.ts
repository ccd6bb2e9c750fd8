import type { Warning } from '../../design/design-error.js';
import { viewBytes, type FileBytes } from '../bytes.js';
import { checkFileSize, checkValueCount, MAX_WAV_BYTES } from '../file-limits.js';
import { SampleFileError } from '../sample-file-error.js';
import type { Steps } from '../sample-types.js';
import { runSteps } from '../../math/run-steps.js';
import { findWavChunks } from './wav-chunks.js';
import { chooseDecoder } from './wav-decoders.js';
import { readWavFormat, WAV_FLOAT } from './wav-format.js';

const VALUES_PER_STEP = 1 << 18;

export interface WavAudio {
  /** In Hz. */
  readonly sampleRate: number;
  /** Full scale is ±1. Float files may go beyond it. */
  readonly channels: readonly Float64Array[];
  readonly warnings: readonly Warning[];
}

function reportNonFinite(channels: readonly Float64Array[], warnings: Warning[]): void {
  channels.forEach((samples, channel) => {
    let first = -1;
    let count = 0;
    for (let frame = 0; frame < samples.length; frame++) {
      if (Number.isFinite(samples[frame])) continue;
      samples[frame] = NaN;
      if (count++ === 0) first = frame;
    }
    if (count === 0) return;
    const message = `Channel ${channel + 1} has samples that are not finite: ${count}, from sample ${first + 1} on. They keep their place as NaN.`;
    warnings.push({ code: 'not-finite', message });
  });
}

/** `parseWav`, a few milliseconds at a time. */
export function* parseWavSteps(input: FileBytes): Steps<WavAudio> {
  const bytes = viewBytes(input);
  checkFileSize(bytes.length, MAX_WAV_BYTES);
  const warnings: Warning[] = [];
  const chunks = findWavChunks(bytes, warnings);
  const format = readWavFormat(chunks);
  const decode = chooseDecoder(format, chunks, warnings);
  const { data, littleEndian } = chunks;
  const { channelCount, sampleBytes } = format;
  const frameBytes = channelCount * sampleBytes;
  const frameCount = Math.floor(data.byteLength / frameBytes);
  if (frameCount === 0) throw new SampleFileError('The WAV file holds no samples.');
  checkValueCount(frameCount * channelCount);
  if (data.byteLength % frameBytes !== 0 && warnings.length === 0) {
    warnings.push({ code: 'truncated', message: 'The last frame is incomplete and was left out.' });
  }

  const channels = Array.from({ length: channelCount }, () => new Float64Array(frameCount));
  const framesPerStep = Math.ceil(VALUES_PER_STEP / channelCount);
  for (let start = 0; start < frameCount; start += framesPerStep) {
    const end = Math.min(start + framesPerStep, frameCount);
    channels.forEach((samples, channel) => {
      for (let frame = start; frame < end; frame++) {
        samples[frame] = decode(data, frame * frameBytes + channel * sampleBytes, littleEndian);
      }
    });
    yield end / frameCount;
  }
  if (format.code === WAV_FLOAT) reportNonFinite(channels, warnings);
  return { sampleRate: format.sampleRate, channels, warnings };
}

/**
 * Reads a WAV file (RIFF, RIFX or RF64): PCM of 8 to 32 bits, float, µ-law or A-law.
 *
 * @throws SampleFileError when the file is damaged, compressed or over 100 million samples.
 */
export function parseWav(bytes: FileBytes): WavAudio {
  return runSteps(parseWavSteps(bytes));
}
